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
