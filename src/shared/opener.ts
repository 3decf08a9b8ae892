import { isElement, matches } from '../platform/dom/nodes.js';
import { capture, listen } from '../platform/events/listen.js';
import { activeElement } from '../platform/focus/active-element.js';
import { pageWide } from './page-wide.js';

const controls = 'button,a,input,select,textarea,summary,[role=button],[role^=menuitem],[data-popup-show]';

/** Whether an element can be activated by itself, unlike the icon or the text inside a button. */
export function isControl(element: unknown): boolean {
  return matches(element, controls);
}

/** Follows the user's clicks and key presses across the page, to know which element opened a popup. */
class OpenerTracker {
  /** What the user pressed last. */
  device: 'keyboard' | 'pointer' = 'keyboard';
  #activated: WeakRef<HTMLElement> | undefined;
  #earlier: { opener: HTMLElement | undefined } | undefined;
  #hasStarted = false;

  /**
   * The element that the user activated last. Focus alone does not tell, because Safari does not focus a clicked
   * button.
   */
  get opener(): HTMLElement | undefined {
    if (this.#earlier) return this.#earlier.opener;
    const opener = this.#activated?.deref() ?? activeElement();
    return opener && !matches(opener, 'body,html') ? opener : undefined;
  }

  /** Starts listening, for the life of the page. This must happen before the click that opens a popup. */
  start(): void {
    if (this.#hasStarted) return;
    this.#hasStarted = true;
    listen(window, ['pointerdown', 'click', 'contextmenu'], (event) => this.#onActivate(event), undefined, capture);
    listen(window, ['focusin', 'keydown'], (event) => this.#onFocusOrKey(event), undefined, capture);
  }

  /** Forgets the last click. The focused element is then the opener. */
  forget(): void {
    this.#activated = undefined;
  }

  /** Runs a call that had to wait for its code, with the opener that it had when it was made. */
  runWith<T>(opener: HTMLElement | undefined, call: () => T): T {
    this.#earlier = { opener };
    try {
      return call();
    } finally {
      this.#earlier = undefined;
    }
  }

  #onActivate(event: Event): void {
    const path = event.composedPath().filter(isElement);
    const activated = path.find(isControl) ?? path[0];
    this.#activated = activated && new WeakRef(activated);
    if (event.type === 'pointerdown') this.device = 'pointer';
  }

  #onFocusOrKey(event: Event): void {
    this.forget();
    if (event.type === 'keydown') this.device = 'keyboard';
  }
}

export const openerTracker = pageWide('openerTracker', () => new OpenerTracker());
