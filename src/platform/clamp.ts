/** Limits a value to a range. If `min` is greater than `max`, the result is `min`. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(Math.min(value, max), min);
}
