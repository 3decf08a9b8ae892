// Why not Web Test Runner's own launchers: `chromeLauncher` reuses a page, so a held key, an emulated colour scheme and
// the history pass from one test file to the next, and the runner's `sendMouse` has no touch or wheel. The package
// tests and the benchmark need the same drivers with no runner around them.
import { openBrowser } from '../browser/open-browser.js';

/**
 * Lets Web Test Runner run test files on `Driver`s. Only one page of a browser can have the focus, so files that run at
 * the same time each get a browser process of their own.
 */
export class Launcher {
  type = 'driver';
  /** Every browser that was opened, or is still opening. */
  #browsers = [];
  #idleDrivers = [];
  /** @type {Map<string, import('../browser/open-browser.js').Driver>} */
  #driversBySession = new Map();

  /** `concurrency` is the number of test files that run at the same time. */
  constructor(engine, concurrency) {
    this.name = engine;
    this.concurrency = concurrency;
  }

  driverOf(sessionId) {
    return this.#driversBySession.get(sessionId);
  }

  async startSession(sessionId, url) {
    const driver = await this.#takeDriver();
    this.#driversBySession.set(sessionId, driver);
    await driver.goto(url);
  }

  async #takeDriver() {
    const driver = this.#idleDrivers.pop();
    if (driver) {
      await driver.reset();
      return driver;
    }
    const opening = openBrowser(this.name);
    this.#browsers.push(opening);
    return opening;
  }

  async startDebugSession() {
    throw new Error('These browsers have no window. Open the address that `npx wtr --manual` prints instead.');
  }

  isActive(sessionId) {
    return this.#driversBySession.has(sessionId);
  }

  getBrowserUrl(sessionId) {
    return this.driverOf(sessionId)
      ?.evaluate(() => location.href)
      .catch(() => undefined);
  }

  async stopSession(sessionId) {
    this.#idleDrivers.push(this.driverOf(sessionId));
    this.#driversBySession.delete(sessionId);
    return {};
  }

  async stop() {
    this.#idleDrivers = [];
    // A browser that failed to open has nothing to close, and its test file has already reported the error.
    const browsers = await Promise.allSettled(this.#browsers.splice(0));
    await Promise.all(browsers.map(({ value: driver }) => driver?.close()));
  }
}
