/** The value, or the nearer limit if it is outside them. `least` wins where the limits cross. */
export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}
