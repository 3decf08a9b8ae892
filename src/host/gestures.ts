import { capture, listen } from '../lifetime.js';
import { activeElement, matches } from '../tree.js';

const controls = 'button,a,input,select,textarea,summary,[role=button],[role^=menuitem],[data-popup-show]';

/** Follows the user's presses across the page, to know who opened a popup and which input is not meant for it. */
export class Gestures {
  #activated: WeakRef<Element> | undefined;
  /** Counts the times that the screen has changed hands. */
  #scene = 0;
  #isWatching = false;

  /** What the user last activated. Focus alone does not tell: Safari does not focus a clicked button. */
  get opener(): Element | undefined {
    const opener = this.#activated?.deref() ?? activeElement();
    return opener && !matches(opener, 'body,html') ? opener : undefined;
  }

  /** The screen has changed hands: the rest of a double-click, or a key still held, must not act on the new one. */
  interrupt(): void {
    this.#scene++;
    this.#activated = undefined;
  }

  /** Starts following, for the life of the page. */
  watch(): void {
    if (this.#isWatching) return;
    this.#isWatching = true;
    // The scenes in which the last press, the last series of clicks and the last key stroke began.
    let [press, clicks, key] = [0, 0, 0];
    const on: typeof listen = (target, types, listener) => listen(target, types, listener, undefined, capture);
    const swallowUnless = (event: Event, scene: number) => {
      if (scene === this.#scene) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    };

    on(window, 'pointerdown', () => (press = this.#scene));
    on(window, ['mousedown', 'click', 'dblclick'], (event) => {
      if (event.detail === 1) clicks = press;
      else if (event.detail) swallowUnless(event, clicks);
    });
    on(window, 'keydown', (event) => (event.repeat ? swallowUnless(event, key) : (key = this.#scene)));
    // Enter clicks on keypress and Space on keyup, wherever focus has got to by then.
    on(window, ['keypress', 'keyup'], (event) => key === this.#scene || event.preventDefault());

    on(window, ['pointerdown', 'click', 'contextmenu'], (event) => {
      const path = event.composedPath();
      const activated = path.find((node) => matches(node, controls)) ?? path.find((node) => matches(node, '*'));
      this.#activated = activated && new WeakRef(activated as Element);
    });
    on(window, ['focusin', 'keydown'], () => (this.#activated = undefined));
  }
}
