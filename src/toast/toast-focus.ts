import { isTag, matches } from '../platform/dom/nodes.js';
import { ancestors, contains } from '../platform/dom/tree.js';
import { capture, listen } from '../platform/events/listen.js';
import { activeElement, focus, focusContent } from '../platform/focus/focus.js';
import { rememberFocus, type ReturnFocus } from '../platform/focus/remember-focus.js';
import { userInput } from '../shared/user-input.js';
import type { ToastView } from './toast-view.js';

function isShortcut({ key, code, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey || shiftKey) return false;
  // `code` is checked too, because on a Mac, Alt+T produces a different `key`.
  return altKey ? code === 'KeyT' || key === 't' : key === 'F6';
}

/** Moves focus to the toasts only when the user presses F6 or Alt+T, and restores it afterwards. */
export class ToastFocus {
  readonly #region: HTMLElement;
  #returnFocus: ReturnFocus | undefined;

  /** `findViews` gives the toasts on screen, oldest first. */
  constructor(region: HTMLElement, findViews: () => ToastView[], signal: AbortSignal) {
    this.#region = region;
    const onKeyDown = (event: KeyboardEvent) => {
      if (event.key !== 'Tab' && !isShortcut(event)) return;
      if (!contains(region, activeElement())) this.#returnFocus = rememberFocus(undefined);
      const newest = findViews().at(-1);
      if (newest && isShortcut(event) && focus(newest.element)) event.preventDefault();
    };
    const onEscape = (event: KeyboardEvent) => {
      if (event.key !== 'Escape') return;
      // Stops Escape from also closing a modal around the toasts.
      event.preventDefault();
      event.stopPropagation();
      findViews()
        .find(({ element }) => event.composedPath().includes(element))
        ?.callbacks.end('escape');
    };
    const keepFocus = (event: MouseEvent) => {
      if (!event.composedPath().some((node) => matches(node, 'select,:read-write'))) event.preventDefault();
    };
    listen(window, 'keydown', onKeyDown, signal, capture);
    listen(region, 'keydown', onEscape, signal);
    listen(region, 'mousedown', keepFocus, signal);
  }

  /** Restores the previous focus, if focus is in a toast that is about to be removed. */
  release(toast: HTMLElement): void {
    if (!contains(toast, activeElement())) return;
    userInput.discardUnfinishedInput();
    if (this.#returnFocus?.()) return;
    activeElement()?.blur();
    const around = ancestors(this.#region).find((element) => isTag(element, 'dialog'));
    if (around) focusContent(around);
  }
}
