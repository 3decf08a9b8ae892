/** False in Safari before 26.2, and in a page with no origin of its own. */
export function hasNavigationApi(): boolean {
  return typeof navigation !== 'undefined' && navigation.currentEntry !== null;
}
