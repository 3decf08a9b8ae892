import { isElement, matches } from '../platform/dom/nodes.js';
import { capture, listen } from '../platform/events/listen.js';
import { swallow } from '../platform/events/press.js';
import { activeElement } from '../platform/focus/focus.js';

const controls = 'button,a,input,select,textarea,summary,[role=button],[role^=menuitem],[data-popup-show]';

/** Whether an element is an opener in its own right, and not just a part of one. */
export function isControl(element: unknown): boolean {
  return matches(element, controls);
}

/** Follows the user's presses across the page, to know who opened a popup and which input is not meant for it. */
export class InputTracker {
  #activated: WeakRef<HTMLElement> | undefined;
  /** Counts the times that something else has come on top. */
  #generation = 0;
  /** The generations in which the latest press, series of clicks and key stroke began. */
  readonly #began = { press: 0, clicks: 0, key: 0 };
  #isWatching = false;
  #isCloseRequestRepeated = false;
  #device: 'keyboard' | 'pointer' = 'keyboard';

  /** What the user last pressed. */
  get device(): 'keyboard' | 'pointer' {
    return this.#device;
  }

  /** Whether a popup has had a close request since the user last clicked, or pressed a key but Escape. */
  get isCloseRequestRepeated(): boolean {
    return this.#isCloseRequestRepeated;
  }

  noteCloseRequest(): void {
    this.#isCloseRequestRepeated = true;
  }

  /** What the user last activated. Focus alone does not tell: Safari does not focus a clicked button. */
  get opener(): HTMLElement | undefined {
    const opener = this.#activated?.deref() ?? activeElement();
    return opener && !matches(opener, 'body,html') ? opener : undefined;
  }

  /** Something else is on top: the rest of a double-click, or a key still held, must not act on it. */
  interrupt(): void {
    this.#generation++;
    this.#activated = undefined;
  }

  /** Starts following, for the life of the page. */
  watch(): void {
    if (this.#isWatching) return;
    this.#isWatching = true;
    listen(window, 'pointerdown', () => this.#onPress(), undefined, capture);
    listen(window, ['mousedown', 'click', 'dblclick'], (event) => this.#onClick(event), undefined, capture);
    listen(window, 'keydown', (event) => this.#onKeyDown(event), undefined, capture);
    listen(window, ['keypress', 'keyup'], (event) => this.#onKeyEnd(event), undefined, capture);
    listen(window, ['pointerdown', 'click', 'contextmenu'], (event) => this.#noteActivated(event), undefined, capture);
    listen(window, ['focusin', 'keydown'], () => this.#forgetActivated(), undefined, capture);
  }

  #onPress(): void {
    this.#device = 'pointer';
    this.#began.press = this.#generation;
    this.#isCloseRequestRepeated = false;
  }

  #onClick(event: MouseEvent): void {
    if (event.detail === 1) this.#began.clicks = this.#began.press;
    else if (event.detail > 1 && this.#began.clicks !== this.#generation) swallow(event);
  }

  #onKeyDown(event: KeyboardEvent): void {
    this.#device = 'keyboard';
    if (event.key !== 'Escape') this.#isCloseRequestRepeated = false;
    if (!event.repeat) this.#began.key = this.#generation;
    else if (this.#began.key !== this.#generation) swallow(event);
  }

  /** Enter clicks on keypress and Space on keyup, wherever focus has got to by then. Some dialogs close on Escape's keyup. */
  #onKeyEnd(event: KeyboardEvent): void {
    if (this.#began.key === this.#generation) return;
    if (event.key === 'Escape') swallow(event);
    else event.preventDefault();
  }

  #noteActivated(event: Event): void {
    const path = event.composedPath().filter(isElement);
    const activated = path.find(isControl) ?? path[0];
    this.#activated = activated && new WeakRef(activated);
  }

  #forgetActivated(): void {
    this.#activated = undefined;
  }
}
