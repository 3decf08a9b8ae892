// Why not Web Test Runner's own launchers: `chromeLauncher` reuses a page, so a held key, an emulated colour scheme and
// the history pass from one test file to the next, and the runner's `sendMouse` has no touch or wheel. The package
// tests and the benchmark need the same drivers with no runner around them.
import { openBrowser } from '../browser/open-browser.js';

/** Lets Web Test Runner run test files on a `Driver`, one at a time, so that the page always has the focus. */
export class Launcher {
  type = 'driver';
  concurrency = 1;
  /** @type {import('../browser/open-browser.js').Driver | undefined} */
  driver;
  #sessionId;

  constructor(engine) {
    this.name = engine;
  }

  async startSession(sessionId, url) {
    this.#sessionId = sessionId;
    if (this.driver) await this.driver.reset();
    else this.driver = await openBrowser(this.name);
    await this.driver.goto(url);
  }

  async startDebugSession() {
    throw new Error('These browsers have no window. Open the address that `npx wtr --manual` prints instead.');
  }

  isActive(sessionId) {
    return this.#sessionId === sessionId;
  }

  getBrowserUrl() {
    return this.driver?.evaluate(() => location.href).catch(() => undefined);
  }

  async stopSession() {
    this.#sessionId = undefined;
    return {};
  }

  async stop() {
    const { driver } = this;
    this.driver = undefined;
    await driver?.close();
  }
}
