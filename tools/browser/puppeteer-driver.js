import { defaultViewport, untilViewportIs } from './viewport.js';

/** What Chromium and Firefox do alike. See `Driver` in open-browser.js. */
export class PuppeteerDriver {
  /** @type {import('puppeteer-core').Browser} */
  browser;
  /** @type {import('puppeteer-core').Page} */
  page;

  constructor(browser) {
    this.browser = browser;
  }

  async reset() {
    const previous = this.page;
    this.page = await this.browser.newPage();
    await previous?.close();
    await this.page.bringToFront();
    await this.resize(defaultViewport);
  }

  async goto(url) {
    await this.page.goto(url);
  }

  evaluate(fn, ...args) {
    return this.page.evaluate(fn, ...args);
  }

  click({ x, y }, { button = 'left', count = 1 } = {}) {
    return this.page.mouse.click(x, y, { button, count });
  }

  mouseMove({ x, y }) {
    return this.page.mouse.move(x, y);
  }

  mouseDown(button = 'left') {
    return this.page.mouse.down({ button });
  }

  mouseUp(button = 'left') {
    return this.page.mouse.up({ button });
  }

  async wheel(point, deltaY) {
    await this.mouseMove(point);
    await this.page.mouse.wheel({ deltaY });
  }

  keyDown(key) {
    return this.page.keyboard.down(key === 'Space' ? ' ' : key);
  }

  keyUp(key) {
    return this.page.keyboard.up(key === 'Space' ? ' ' : key);
  }

  async press(keys) {
    for (const key of keys) await this.keyDown(key);
    for (const key of keys.toReversed()) await this.keyUp(key);
  }

  type(text) {
    return this.page.keyboard.type(text);
  }

  async tap(point) {
    await this.touchStart(point);
    await this.touchEnd();
  }

  async touchStart({ x, y }) {
    await this.page.touchscreen.touchStart(x, y);
  }

  touchMove({ x, y }) {
    return this.page.touchscreen.touchMove(x, y);
  }

  touchEnd() {
    return this.page.touchscreen.touchEnd();
  }

  /** Asks for a size, and does not wait until the page has it. */
  resize(size) {
    return this.page.setViewport(size);
  }

  async setViewport(size) {
    await this.resize(size);
    await this.evaluate(untilViewportIs, size);
  }

  async screenshot(path) {
    await this.page.screenshot({ path, captureBeyondViewport: false });
  }

  close() {
    return this.browser.close();
  }
}
