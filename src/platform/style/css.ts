/**
 * Marks a template literal as CSS, so that editors highlight it and the build minifies it, and returns it as a string.
 * Use it with `adoptStyles`. Lit's own `css` is for `static styles`, and would add `LitElement` to a bundle of toasts.
 */
export function css(strings: TemplateStringsArray, ...rules: string[]): string {
  return String.raw({ raw: strings }, ...rules);
}
