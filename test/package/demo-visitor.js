import { Visitor } from './support/visitor.js';

/** Runs in the page. Waits until the popups have added or removed their history entry. */
const historySettled = () => globalThis[Symbol.for('awaitable-popup/3')].historyEntry.settled;

/** Runs in the page. Timers that are set from now on do not fire before `releaseTimers()` is called. */
function holdTimers() {
  const original = window.setTimeout;
  const released = new Promise((resolve) => {
    window.releaseTimers = () => {
      window.setTimeout = original;
      resolve();
    };
  });
  window.setTimeout = (callback, time) => original(() => released.then(callback), time);
}

/** A visitor to the demo, many of whose popups have `history`. */
export class DemoVisitor extends Visitor {
  /** The browser's Back button. */
  async goBack() {
    await this.browser.evaluate(historySettled);
    await this.browser.evaluate(() => history.back());
  }

  /** A popup with `history` gives its answer only when its entry has gone, so this waits for that too. */
  async seesNoPopup() {
    await super.seesNoPopup();
    await this.browser.evaluate(historySettled);
  }

  /** Presses Enter twice on a button. The work that the first press starts is still running, however slow the machine. */
  async pressTwice(selector) {
    await this.browser.evaluate((selector) => document.querySelector(selector).focus(), selector);
    await this.browser.evaluate(holdTimers);
    await this.press('Enter');
    await this.press('Enter');
    await this.browser.evaluate(() => window.releaseTimers());
  }
}
