export function note(name, value) {
  document.documentElement.setAttribute(`data-${name}`, String(value));
}
