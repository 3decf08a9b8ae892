export function note(name: string, value: unknown) {
  document.documentElement.setAttribute(`data-${name}`, String(value));
}
