/** Whether the browser takes this value. jsdom cannot say, so there it does. */
export function supports(property: string, value: string): boolean {
  const canTell = typeof CSS !== 'undefined' && typeof CSS.supports === 'function';
  return !canTell || CSS.supports(property, value);
}
