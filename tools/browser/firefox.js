import puppeteer from 'puppeteer-core';
import { findProgram, windowsPaths } from './find-program.js';
import { PuppeteerDriver } from './puppeteer-driver.js';

const installed = [
  'firefox',
  'firefox-esr',
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  ...windowsPaths('Mozilla Firefox/firefox.exe'),
];

class FirefoxDriver extends PuppeteerDriver {
  supports = {
    otherButtons: true,
    touch: true,
    touchScroll: false,
    keyRepeat: true,
    viewport: true,
    media: false,
    gc: true,
    cdp: false,
  };

  #pointer = { x: 0, y: 0 };

  click(point, options) {
    this.#pointer = point;
    return super.click(point, options);
  }

  mouseMove(point) {
    this.#pointer = point;
    return super.mouseMove(point);
  }

  async mouseDown(button) {
    // Firefox counts this press with the last click unless a move, even of no length, comes between.
    await this.mouseMove(this.#pointer);
    await super.mouseDown(button);
  }

  /** Puppeteer's own `setViewport` also sends commands for orientation and touch, which old versions do not know. */
  async resize({ width, height }) {
    await this.page.mainFrame().browsingContext.setViewport({ viewport: { width, height } });
  }

  async collectGarbage() {
    await this.evaluate(() => globalThis.TestUtils.gc());
  }
}

export async function openFirefox() {
  const executablePath = process.env.FIREFOX_PATH || findProgram(installed);
  if (!executablePath) throw new Error('Firefox was not found. Install it, or set FIREFOX_PATH.');
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: null,
    extraPrefsFirefox: {
      'dom.testing.testutils.enabled': true,
      'general.smoothScroll': false,
      'ui.useOverlayScrollbars': 0,
      'widget.gtk.overlay-scrollbars.enabled': false,
      // Background services ignore their own switches. No name but this machine's resolves, so they reach nothing.
      'network.dns.disabled': true,
    },
  });
  const driver = new FirefoxDriver(browser);
  // In Firefox 128, `TestUtils.gc()` does not collect elements.
  driver.supports.gc = parseInt((await browser.version()).split('/')[1]) > 128;
  return driver;
}
