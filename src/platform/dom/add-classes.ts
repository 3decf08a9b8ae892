import { onAbort } from '../lifetime.js';

/** Gives the popup some classes for a lifetime. Those that it has already are left alone. */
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
