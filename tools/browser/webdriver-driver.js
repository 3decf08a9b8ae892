import { writeFile } from 'node:fs/promises';
import { defaultViewport, untilViewportIs } from './viewport.js';
import { keyValue } from './webdriver-keys.js';

const moveTo = ({ x, y }) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 });
const buttonDown = (button) => ({ type: 'pointerDown', button: buttonNumber(button) });
const buttonUp = (button) => ({ type: 'pointerUp', button: buttonNumber(button) });
const keyDown = (key) => ({ type: 'keyDown', value: keyValue(key) });
const keyUp = (key) => ({ type: 'keyUp', value: keyValue(key) });

function buttonNumber(button) {
  // WebKit releases every button as the left one. That makes a false click, and leaves the real button held for good.
  if (button !== 'left') throw new Error('WebKit has only the left button. Check `supports.otherButtons` first.');
  return 0;
}

function chord(keys) {
  // WebKit presses the key that bears a character, but not the Shift that it needs.
  if (/^[A-Z~!@#$%^&*()_+{}|:"<>?]$/.test(keys.at(-1)) && !keys.includes('Shift')) keys = ['Shift', ...keys];
  return [...keys.map(keyDown), ...keys.toReversed().map(keyUp)];
}

/** Sends one command of the W3C WebDriver protocol, and gives its value. */
export async function request(method, url, body) {
  const response = await fetch(url, {
    method,
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(60_000),
  });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebDriver: ${value.error}. ${value.message}`);
  return value;
}

/** A session of the W3C WebDriver protocol, as WebKitGTK speaks it. See `Driver` in open-browser.js. */
export class WebDriverDriver {
  #sessionUrl;
  #pointer = { x: 0, y: 0 };
  #lastPress;
  #extraSources = 0;
  #heldKeys = new Set();

  constructor(sessionUrl) {
    this.#sessionUrl = sessionUrl;
  }

  send(method, path, body) {
    return request(method, this.#sessionUrl + path, body);
  }

  #act(type, actions, id = type) {
    return this.send('POST', '/actions', { actions: [{ type, id, actions }] });
  }

  async reset() {
    await this.send('DELETE', '/actions');
    this.#heldKeys.clear();
    await this.goto('about:blank');
    await this.setViewport(defaultViewport);
  }

  async goto(url) {
    await this.send('POST', '/url', { url });
  }

  evaluate(fn, ...args) {
    return this.send('POST', '/execute/sync', { script: `return (${fn})(...arguments)`, args });
  }

  click(point, { button = 'left', count = 1 } = {}) {
    const clicks = Array.from({ length: count }, () => [buttonDown(button), buttonUp(button)]);
    return this.#act('pointer', [this.#moveToPress(point), ...clicks.flat()]);
  }

  /** WebKit counts presses on one pixel within half a second as a double-click, so step aside by one. */
  #moveToPress({ x, y }) {
    if (x === this.#lastPress?.x && y === this.#lastPress.y) x += x > 0 ? -1 : 1;
    this.#pointer = this.#lastPress = { x, y };
    return moveTo(this.#pointer);
  }

  mouseMove(point) {
    this.#pointer = point;
    return this.#act('pointer', [moveTo(point)]);
  }

  mouseDown(button = 'left') {
    return this.#act('pointer', [this.#moveToPress(this.#pointer), buttonDown(button)]);
  }

  mouseUp(button = 'left') {
    return this.#act('pointer', [buttonUp(button)]);
  }

  async wheel(point, deltaY) {
    await this.mouseMove(point);
    // WebKit scrolls by the difference from a source's last delta, so each turn needs a source of its own.
    await this.#act(
      'wheel',
      [{ ...moveTo(point), type: 'scroll', deltaX: 0, deltaY }],
      `wheel ${this.#extraSources++}`,
    );
  }

  keyDown(key) {
    // WebKit ignores a key that its source already holds. From a second keyboard it arrives as a repeat.
    const id = this.#heldKeys.has(key) ? `repeat ${this.#extraSources++}` : 'key';
    this.#heldKeys.add(key);
    return this.#act('key', [keyDown(key)], id);
  }

  keyUp(key) {
    this.#heldKeys.delete(key);
    return this.#act('key', [keyUp(key)]);
  }

  press(keys) {
    return this.#act('key', chord(keys));
  }

  type(text) {
    return this.#act(
      'key',
      [...text].flatMap((character) => chord([character])),
    );
  }

  async setViewport(size) {
    // The protocol sizes the window, toolbar and all.
    const outer = await this.send('GET', '/window/rect');
    const inner = await this.evaluate(() => ({ width: innerWidth, height: innerHeight }));
    if (inner.width === size.width && inner.height === size.height) return;
    await this.send('POST', '/window/rect', {
      width: size.width + outer.width - inner.width,
      height: size.height + outer.height - inner.height,
    });
    await this.evaluate(untilViewportIs, size);
  }

  async screenshot(path) {
    await writeFile(path, await this.send('GET', '/screenshot'), 'base64');
  }

  async close() {
    await this.send('DELETE', '');
  }
}
