import { isElement, isTag, matches } from '../../platform/dom/nodes.js';
import { ancestors, childrenOf, contains } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { capture, listen } from '../../platform/events/listen.js';
import { isTabKey } from '../../platform/events/press.js';
import { swallow } from '../../platform/events/swallow.js';
import { activeElement } from '../../platform/focus/active-element.js';
import { focus, focusContent } from '../../platform/focus/focus.js';
import { rememberFocus, type ReturnFocus } from '../../platform/focus/remember-focus.js';
import { isTabbable } from '../../platform/focus/tab-order.js';
import { lifetimeWithin } from '../../platform/lifetime.js';
import { isControl } from '../../shared/opener.js';
import { userInput } from '../../shared/user-input.js';
import type { ToastView } from '../view/toast-view.js';
import { isOnText } from './is-on-text.js';
import { toastOf } from './press-guard.js';

/** Controls that do not work unless a mouse press has its default action, which also focuses them. */
const needsPress = 'select,[type=range],:read-write';

function isShortcut({ key, code, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey || shiftKey) return false;
  // `code` is checked too, because on a Mac, Alt+T produces a different `key`.
  return altKey ? code === 'KeyT' || key === 't' : key === 'F6';
}

function withDescendants(element: HTMLElement): HTMLElement[] {
  return matches(element, '[inert]') ? [] : [element, ...childrenOf(element).flatMap(withDescendants)];
}

/** Moves focus to the toasts only when the user asks for that, and restores it afterwards. */
export class ToastFocus {
  readonly #region: HTMLElement;
  readonly #findViews: () => ToastView[];
  #returnFocus: ReturnFocus | undefined;
  /** Whether focus came in by the Tab key. It then leaves in the page's own order. */
  #hasTabbedIn = false;

  /** `findViews` gives the toasts on screen, oldest first. */
  constructor(region: HTMLElement, findViews: () => ToastView[], signal: AbortSignal) {
    this.#region = region;
    this.#findViews = findViews;
    listen(window, 'keydown', (event) => this.#onKeyDown(event), signal, capture);
    listen(region, 'keydown', (event) => this.#onEscape(event), signal);
    listen(region, 'mousedown', (event) => this.#onMouseDown(event, signal), signal);
  }

  /** Restores the previous focus, if focus is in a toast that is about to be removed. */
  release(toast: HTMLElement): void {
    if (!contains(toast, activeElement())) return;
    userInput.discardUnfinishedInput();
    this.#giveFocusBack();
  }

  #rememberFocus(isTab: boolean): void {
    if (contains(this.#region, activeElement())) return;
    this.#returnFocus = rememberFocus(undefined);
    this.#hasTabbedIn = isTab;
  }

  #giveFocusBack(): void {
    if (this.#returnFocus?.()) return;
    activeElement()?.blur();
    const around = ancestors(this.#region).find((element) => isTag(element, 'dialog'));
    if (around) focusContent(around);
  }

  #onKeyDown(event: KeyboardEvent): void {
    // WebKitGTK gives Shift+Tab no `key`.
    if (isTabKey(event)) {
      this.#rememberFocus(true);
      if (!this.#hasTabbedIn && this.#wouldTabOut(event) && this.#returnFocus?.()) swallow(event);
    } else if (isShortcut(event)) {
      this.#rememberFocus(false);
      const newest = this.#findViews().at(-1);
      if (newest && focus(newest.element)) event.preventDefault();
    }
  }

  #wouldTabOut({ shiftKey }: KeyboardEvent): boolean {
    const elements = withDescendants(this.#region);
    const index = elements.findIndex((element) => element === activeElement());
    return index >= 0 && !(shiftKey ? elements.slice(0, index) : elements.slice(index + 1)).some(isTabbable);
  }

  #onEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    // Stops Escape from also closing a modal around the toasts.
    event.stopPropagation();
    if (event.isComposing || event.defaultPrevented) return;
    event.preventDefault();
    const toast = toastOf(event);
    this.#findViews()
      .find(({ element }) => element === toast)
      ?.callbacks.end('escape');
  }

  /** A press leaves focus where it is, unless it selects text or uses a control that needs focus. */
  #onMouseDown(event: MouseEvent, signal: AbortSignal): void {
    const path = event.composedPath().filter(isElement);
    const isOnField = path.some((element) => matches(element, needsPress));
    if (!isOnField && (path.some(isControl) || !isOnText(path[0], event))) return event.preventDefault();
    const hadFocus = contains(this.#region, activeElement());
    this.#rememberFocus(false);
    if (isOnField || hadFocus) return;
    const press = lifetimeWithin(signal);
    const onRelease = () => {
      press.abort();
      if (contains(this.#region, activeElement()) && !unmasked(document).getSelection()?.toString()) {
        this.#giveFocusBack();
      }
    };
    listen(window, 'mouseup', onRelease, press.signal, capture);
  }
}
