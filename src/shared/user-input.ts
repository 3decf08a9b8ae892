import { isElement, matches } from '../platform/dom/nodes.js';
import { capture, listen } from '../platform/events/listen.js';
import { swallow } from '../platform/events/press.js';
import { activeElement } from '../platform/focus/focus.js';
import { outsideZones } from '../platform/zones.js';
import { pageWide } from './page-wide.js';

const controls = 'button,a,input,select,textarea,summary,[role=button],[role^=menuitem],[data-popup-show]';

/** Whether an element can be activated by itself, unlike the icon or the text inside a button. */
export function isControl(element: unknown): boolean {
  return matches(element, controls);
}

/**
 * Follows the user's clicks and key presses across the page. It knows which element opened a popup, and it discards
 * input that was meant for whatever was on screen before, such as the second click of a double-click.
 */
class UserInput {
  /** What the user pressed last. */
  device: 'keyboard' | 'pointer' = 'keyboard';
  /** Whether a popup has had a close request since the last click, or the last key other than Escape. */
  hasHadCloseRequest = false;
  #activated: WeakRef<HTMLElement> | undefined;
  /** Goes up each time that a popup appears or disappears while the user may be pressing something. */
  #screenVersion = 0;
  /** The value of `#screenVersion` when the latest pointer press, series of clicks and key press began. */
  readonly #beganOn = { press: 0, clicks: 0, key: 0 };
  #isTrackingOpener = false;

  /**
   * The element that the user activated last. Focus alone does not tell, because Safari does not focus a clicked
   * button.
   */
  get opener(): HTMLElement | undefined {
    const opener = this.#activated?.deref() ?? activeElement();
    return opener && !matches(opener, 'body,html') ? opener : undefined;
  }

  /**
   * Starts following `opener` and `device`, for the life of the page. This must happen before the click that opens a
   * popup.
   */
  trackOpener(): void {
    if (this.#isTrackingOpener) return;
    this.#isTrackingOpener = true;
    listen(window, ['pointerdown', 'click', 'contextmenu'], (event) => this.#onActivate(event), undefined, capture);
    listen(window, ['focusin', 'keydown'], (event) => this.#onFocusOrKey(event), undefined, capture);
  }

  /**
   * Call it when what is on screen changes. The rest of a double-click, or a key that is still held, is then discarded.
   */
  discardUnfinishedInput(): void {
    if (this.#screenVersion === 0) this.#watchForUnfinishedInput();
    this.#screenVersion++;
    this.#activated = undefined;
  }

  #onActivate(event: Event): void {
    const path = event.composedPath().filter(isElement);
    const activated = path.find(isControl) ?? path[0];
    this.#activated = activated && new WeakRef(activated);
    if (event.type === 'pointerdown') this.device = 'pointer';
  }

  #onFocusOrKey(event: Event): void {
    this.#activated = undefined;
    if (event.type === 'keydown') this.device = 'keyboard';
  }

  #watchForUnfinishedInput(): void {
    outsideZones(() => {
      listen(window, 'pointerdown', () => this.#onPointerDown(), undefined, capture);
      listen(window, ['mousedown', 'click', 'dblclick'], (event) => this.#onClick(event), undefined, capture);
      listen(window, 'keydown', (event) => this.#onKeyDown(event), undefined, capture);
      listen(window, ['keypress', 'keyup'], (event) => this.#onKeyEnd(event), undefined, capture);
    });
  }

  #onPointerDown(): void {
    this.#beganOn.press = this.#screenVersion;
    this.hasHadCloseRequest = false;
  }

  #onClick(event: MouseEvent): void {
    if (event.detail === 1) this.#beganOn.clicks = this.#beganOn.press;
    else if (event.detail > 1 && this.#beganOn.clicks !== this.#screenVersion) swallow(event);
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') this.hasHadCloseRequest = false;
    if (!event.repeat) this.#beganOn.key = this.#screenVersion;
    else if (this.#beganOn.key !== this.#screenVersion) swallow(event);
  }

  /**
   * Enter clicks a button on `keypress` and Space on `keyup`, wherever focus has moved by then. Some other libraries'
   * dialogs close on the `keyup` of Escape.
   */
  #onKeyEnd(event: KeyboardEvent): void {
    if (this.#beganOn.key === this.#screenVersion) return;
    if (event.key === 'Escape') swallow(event);
    else event.preventDefault();
  }
}

export const userInput = pageWide('userInput', () => new UserInput());
