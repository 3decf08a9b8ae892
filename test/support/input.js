/**
 * Real, trusted input, sent through the browser's driver. Each call resolves once the page has had its events.
 * A target is an element, which stands for its centre, or a point `{ x, y }` in the viewport.
 */
import { executeServerCommand } from '@web/test-runner-commands';

async function drive(method, ...args) {
  const { value, error } = await executeServerCommand('driver', { method, args });
  if (error) throw new Error(error);
  return value;
}

// The browser's own menu would take all input from here on.
addEventListener('contextmenu', (event) => event.preventDefault());

/**
 * `engine` is 'chromium', 'firefox' or 'webkit'. `supports` says what its driver can do: `otherButtons`, `touch`,
 * `touchScroll`, `keyRepeat`, `viewport`, `media`, `gc` and `cdp`.
 */
export const { engine, supports } = await drive('describe');

function pointOf(target) {
  let { x, y } = target;
  if (target.getBoundingClientRect) {
    if (!target.getClientRects().length) throw new Error(`<${target.localName}> is not rendered.`);
    const { left, top, width, height } = target.getBoundingClientRect();
    x = left + width / 2;
    y = top + height / 2;
    for (let view = target.ownerDocument.defaultView; view !== window; view = view.parent) {
      const frame = view.frameElement;
      const box = frame.getBoundingClientRect();
      const { paddingLeft, paddingTop } = view.parent.getComputedStyle(frame);
      x += box.left + frame.clientLeft + parseFloat(paddingLeft);
      y += box.top + frame.clientTop + parseFloat(paddingTop);
    }
  }
  // WebDriver takes only whole pixels inside the viewport. Every engine gets the same, so that they agree.
  if (!(x >= 0 && x < innerWidth && y >= 0 && y < innerHeight)) throw new Error(`${x}, ${y} is outside the viewport.`);
  return { x: Math.floor(x), y: Math.floor(y) };
}

/**
 * Wheels and fingers go through the compositor, which aims at the last frame it drew and reports back with a later
 * one. So let a frame be drawn first, and afterwards wait until frames pass with no scrolling.
 */
async function driveCompositor(method, ...args) {
  await untilStill();
  await drive(method, ...args);
  await untilStill();
}

async function untilStill() {
  let stillFrames = 0;
  const restart = () => (stillFrames = 0);
  addEventListener('scroll', restart, true);
  while (stillFrames++ < 3) await new Promise(requestAnimationFrame);
  removeEventListener('scroll', restart, true);
}

/** One click, whose `detail` is always 1. `button` may be 'middle' or 'right' where `supports.otherButtons`. */
export async function click(target, { button = 'left' } = {}) {
  await drive('click', pointOf(target), { button });
}

/** Two clicks, with `detail` 1 and then 2. */
export async function doubleClick(target) {
  await drive('click', pointOf(target), { count: 2 });
}

export async function mouseMove(target) {
  await drive('mouseMove', pointOf(target));
}

export async function mouseDown({ button = 'left' } = {}) {
  await drive('mouseDown', button);
}

export async function mouseUp({ button = 'left' } = {}) {
  await drive('mouseUp', button);
}

/** Presses on one target and lets go on another. */
export async function drag(from, to) {
  const [start, end] = [pointOf(from), pointOf(to)];
  await mouseMove(start);
  await mouseDown();
  // A browser may spend the first move on deciding that this is a drag.
  await mouseMove({ x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 });
  await mouseMove(end);
  await mouseUp();
}

export async function wheel(target, deltaY) {
  await driveCompositor('wheel', pointOf(target), deltaY);
}

/** Presses and releases a key, or a chord: 'Escape', 'Space', 'a', 'Shift+Tab'. */
export async function press(chord) {
  await drive('press', chord.split(/\+(?=.)/));
}

/** Holds a key. Calling it again before `keyUp` repeats the key, where `supports.keyRepeat`. */
export async function keyDown(key) {
  await drive('keyDown', key);
}

export async function keyUp(key) {
  await drive('keyUp', key);
}

export async function type(text) {
  await drive('type', text);
}

/** Needs `supports.touch`, as do the three below. */
export async function tap(target) {
  await driveCompositor('tap', pointOf(target));
}

export async function touchStart(target) {
  await driveCompositor('touchStart', pointOf(target));
}

/** Moves the finger. That scrolls what is under it, where `supports.touchScroll`. */
export async function touchMove(target) {
  await driveCompositor('touchMove', pointOf(target));
}

export async function touchEnd() {
  await driveCompositor('touchEnd');
}

/** Lasts until the end of the test file, which starts at 800 by 600. */
export async function setViewport({ width, height }) {
  await drive('setViewport', { width, height });
}

/**
 * Needs `supports.media`. Takes `colorScheme: 'dark'`, `reducedMotion: 'reduce'`, `forcedColors: 'active'` and
 * `media: 'print'`. Each call replaces the last, so one with no options ends the emulation.
 */
export async function emulateMedia(options = {}) {
  await drive('emulateMedia', options);
}

/** Needs `supports.gc`. */
export async function collectGarbage() {
  await drive('collectGarbage');
}

/** Sends a command of the Chrome DevTools Protocol. Needs `supports.cdp`. */
export function cdp(method, params = {}) {
  return drive('cdp', method, params);
}

/**
 * Saves the viewport as a PNG file.
 * @public For looking at a test while writing it.
 */
export async function screenshot(path) {
  await drive('screenshot', path);
}
