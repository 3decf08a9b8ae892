import { onAbort } from '../lifetime.js';

/** Adds classes to the popup until `signal` aborts. Classes that it already has are not removed afterwards. */
export function addClasses(popup: Element, className: string | undefined, signal: AbortSignal): void {
  const classes = className
    ?.toString()
    .match(/[^\s,]+/g)
    ?.filter((name) => !popup.classList.contains(name));
  if (!classes) return;
  popup.classList.add(...classes);
  onAbort(signal, () => {
    popup.classList.remove(...classes);
    if (!popup.className) popup.removeAttribute('class');
  });
}
