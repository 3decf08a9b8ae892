import { openChromium } from './chromium.js';
import { chromiumPath } from './find-chromium.js';
import { firefoxPath } from './find-firefox.js';
import { openFirefox } from './firefox.js';
import { openWebKit } from './webkit.js';

/**
 * One focused page in a real browser, 800 by 600, with classic scrollbars. Points are in CSS pixels of the viewport.
 * A method marked optional exists where `supports` says so.
 *
 * @typedef {{ x: number, y: number }} Point
 * @typedef {'left' | 'middle' | 'right'} Button
 * @typedef {object} Driver
 * @property {Record<string, boolean>} supports
 * @property {() => Promise<void>} reset Leaves a blank page with nothing pressed, resized or emulated.
 * @property {(url: string) => Promise<void>} goto
 * @property {(fn: Function, ...args: unknown[]) => Promise<unknown>} evaluate Arguments and result must be JSON.
 * @property {(point: Point, options?: { button?: Button, count?: number }) => Promise<void>} click
 * @property {(point: Point) => Promise<void>} mouseMove
 * @property {(button?: Button) => Promise<void>} mouseDown
 * @property {(button?: Button) => Promise<void>} mouseUp
 * @property {(point: Point, deltaY: number) => Promise<void>} wheel
 * @property {(key: string) => Promise<void>} keyDown
 * @property {(key: string) => Promise<void>} keyUp
 * @property {(keys: string[]) => Promise<void>} press Presses the keys in order and releases them in reverse.
 * @property {(text: string) => Promise<void>} type
 * @property {(size: { width: number, height: number }) => Promise<void>} setViewport
 * @property {(path: string) => Promise<void>} screenshot
 * @property {() => Promise<void>} close
 * @property {(point: Point) => Promise<void>} [tap]
 * @property {(point: Point) => Promise<void>} [touchStart]
 * @property {(point: Point) => Promise<void>} [touchMove]
 * @property {() => Promise<void>} [touchEnd]
 * @property {(media: object) => Promise<void>} [emulateMedia]
 * @property {() => Promise<void>} [collectGarbage]
 * @property {(method: string, params?: object) => Promise<unknown>} [cdp]
 */

const openers = { chromium: openChromium, firefox: openFirefox, webkit: openWebKit };

/** An installed Chrome comes first, then an installed Firefox. The Chromium from npm is the last resort. */
const defaultEngine = () => (!chromiumPath() && firefoxPath() ? 'firefox' : 'chromium');

/** The engines named by the `BROWSERS` environment variable, or the default one when it is unset. */
export function chosenEngines() {
  const engines = (process.env.BROWSERS || defaultEngine()).split(',').map((name) => name.trim().toLowerCase());
  const unknown = engines.find((name) => !Object.hasOwn(openers, name));
  if (unknown !== undefined) {
    throw new Error(`BROWSERS names "${unknown}". Choose from ${Object.keys(openers).join(', ')}.`);
  }
  return engines;
}

/**
 * @param {'chromium' | 'firefox' | 'webkit'} engine
 * @returns {Promise<Driver>}
 */
export async function openBrowser(engine = 'chromium') {
  const driver = await openers[engine]();
  try {
    await driver.reset();
  } catch (error) {
    await driver.close();
    throw error;
  }
  return driver;
}
