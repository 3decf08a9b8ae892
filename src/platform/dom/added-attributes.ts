// Attributes that are added temporarily to the page's own elements. A library such as htmx or Turbo may save a copy of
// the page meanwhile and restore it later, so each element lists our attributes in `data-popup-added`.

import { listen } from '../events/listen.js';
import { onAbort } from '../lifetime.js';
import { nextTask } from '../next-task.js';
import { outsideZones } from '../zones.js';
import { unmasked } from './unmasked.js';

const mark = 'data-popup-added';

/** The elements that were marked here, as opposed to their copies. */
const originals = new WeakSet<Element>();

function namesOn(element: Element): string[] {
  return unmasked(element).getAttribute(mark)?.split(' ') ?? [];
}

export function addAttribute(element: Element, name: string, value = ''): void {
  originals.add(element);
  watchForRestoredCopies();
  unmasked(element).setAttribute(name, value);
  unmasked(element).setAttribute(mark, [...new Set([...namesOn(element), name])].join(' '));
}

/** An attribute's value, unless it is one that was added here. */
export function ownAttribute(element: Element, name: string): string | null {
  return namesOn(element).includes(name) ? null : unmasked(element).getAttribute(name);
}

/** Stops counting an attribute as ours, and leaves it as it is. */
export function disownAttribute(element: Element, name: string): void {
  const others = namesOn(element).filter((other) => other !== name);
  if (others.length) unmasked(element).setAttribute(mark, others.join(' '));
  else unmasked(element).removeAttribute(mark);
}

export function removeAddedAttribute(element: Element, name: string): void {
  unmasked(element).removeAttribute(name);
  disownAttribute(element, name);
}

/** Sets an attribute on one of the page's elements until `signal` aborts, unless the page has set it. */
export function lendAttribute(element: Element, name: string, value: string, signal: AbortSignal): void {
  if (unmasked(element).hasAttribute(name)) return;
  addAttribute(element, name, value);
  onAbort(signal, () => removeAddedAttribute(element, name));
}

/** Takes our attributes off the elements that came back from a saved copy of the page. */
export function clearCopiedAttributes(): void {
  for (const element of unmasked(document).querySelectorAll(`[${mark}]`)) {
    if (originals.has(element)) continue;
    for (const name of namesOn(element)) removeAddedAttribute(element, name);
  }
}

let isWatching = false;

/** Clears our attributes after Back or Forward too, since a restored part of the page may have them but no popup. */
export function watchForRestoredCopies(): void {
  if (isWatching) return;
  isWatching = true;
  outsideZones(() => listen(window, 'popstate', () => nextTask().then(clearCopiedAttributes)));
}
