import { setTimeout } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { findChromium } from './find-chromium.js';
import { PuppeteerDriver } from './puppeteer-driver.js';

const doubleTapInterval = 450;

class ChromiumDriver extends PuppeteerDriver {
  supports = {
    otherButtons: true,
    touch: true,
    touchScroll: true,
    keyRepeat: true,
    viewport: true,
    media: true,
    gc: true,
    cdp: true,
  };
  #session;
  #lastTap = 0;

  async reset() {
    await super.reset();
    this.#session = await this.page.createCDPSession();
  }

  async tap(point) {
    // Chromium counts taps by the clock alone, so two are separate only if its double-tap interval lies between.
    await setTimeout(Math.max(0, this.#lastTap + doubleTapInterval - Date.now()));
    await super.tap(point);
    this.#lastTap = Date.now();
  }

  cdp(method, params) {
    return this.#session.send(method, params);
  }

  async emulateMedia({ colorScheme, reducedMotion, forcedColors, media }) {
    // An empty value ends the emulation.
    await this.cdp('Emulation.setEmulatedMedia', {
      media: media ?? '',
      features: [
        { name: 'prefers-color-scheme', value: colorScheme ?? '' },
        { name: 'prefers-reduced-motion', value: reducedMotion ?? '' },
        { name: 'forced-colors', value: forcedColors ?? '' },
      ],
    });
  }

  async collectGarbage() {
    await this.cdp('HeapProfiler.collectGarbage');
  }
}

export async function openChromium() {
  const { args, ...options } = await findChromium();
  const browser = await puppeteer.launch({
    ...options,
    // With a pipe there is no debugging port, and the browser ends when this process does.
    pipe: true,
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: [
      ...args,
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-domain-reliability',
      '--disable-quic',
      '--disable-gpu',
      '--disable-smooth-scrolling',
      // A finger that the swipe for Back has taken comes up again, as a second one, in a later touch.
      '--disable-features=OverlayScrollbar,FluentOverlayScrollbar,OverscrollHistoryNavigation',
      // Some services ignore the flags above. No name but this machine's resolves, so they reach nothing.
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  });
  return new ChromiumDriver(browser);
}
