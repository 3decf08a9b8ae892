/** Whether the browser takes this value. jsdom cannot say, so there it does. */
export function supports(property: string, value: string): boolean {
  return (globalThis as { CSS?: Partial<typeof CSS> }).CSS?.supports?.(property, value) ?? true;
}
