/** The nearest value within two limits. If they cross, `least` wins. */
export function clamp(value: number, least: number, most: number): number {
  return Math.max(Math.min(value, most), least);
}
