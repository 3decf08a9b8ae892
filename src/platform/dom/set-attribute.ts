/**
 * Sets an attribute, or removes it if `value` is `undefined`. An unchanged value does not trigger mutation observers.
 */
export function setAttribute(element: Element, name: string, value: string | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}
