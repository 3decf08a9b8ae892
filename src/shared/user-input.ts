import { capture, listen } from '../platform/events/listen.js';
import { swallow } from '../platform/events/swallow.js';

import { outsideZones } from '../platform/zones.js';
import { openerTracker } from './opener.js';
import { pageWide } from './page-wide.js';

/**
 * Discards input that was meant for whatever was on screen before, such as the second click of a double-click.
 */
class UserInput {
  /** Whether a popup has had a close request since the last click, or the last key other than Escape. */
  hasHadCloseRequest = false;

  /** Goes up each time that a popup appears or disappears while the user may be pressing something. */
  #screenVersion = 0;
  /** The value of `#screenVersion` when the latest pointer press, series of clicks and key press began. */
  readonly #beganOn = { press: 0, clicks: 0, key: 0 };

  /**
   * Call it when what is on screen changes. The rest of a double-click, or a key that is still held, is then discarded.
   */
  discardUnfinishedInput(): void {
    if (this.#screenVersion === 0) this.#watchForUnfinishedInput();
    this.#screenVersion++;
    openerTracker.forget();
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
