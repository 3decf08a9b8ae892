/** What a user does and sees. Importing it also makes every test prove that it left the page as it found it. */
import { expect } from '@open-wc/testing';
import { closestPopup, dismissAll } from '../../src/elements.js';
import '../../src/index.js';
import { activeElement } from '../../src/platform/focus/active-element.js';
import { isEngineUpTo } from './engine-version.js';
import { click, emulateMedia, setViewport, supports } from './input.js';

export { activeElement as focused };

let undos = [];
let errors = [];
let warnings = [];

/** Runs `undo` after the test. */
export const afterTest = (undo) => undos.push(undo);

/** Puts markup in the page, and gives its elements by id, and the wrapper as `root`. */
export function mount(markup) {
  const root = document.body.appendChild(document.createElement('div'));
  root.innerHTML = markup;
  afterTest(() => root.remove());
  return { root, ...Object.fromEntries([...root.querySelectorAll('[id]')].map((element) => [element.id, element])) };
}

export function addStyle(rules) {
  const style = document.head.appendChild(Object.assign(document.createElement('style'), { textContent: rules }));
  afterTest(() => style.remove());
  return style;
}

/** Tests run with no animation unless they ask for it. */
export const animate = (duration = '60ms') => addStyle(`:root:root { --popup-duration: ${duration} }`);

export async function resizeTo(width, height) {
  afterTest(() => setViewport({ width: 800, height: 600 }));
  await setViewport({ width, height });
}

export const next = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));
export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Waits, frame by frame, for something that has no event of its own. */
export async function until(condition) {
  for (let frames = 0; !condition(); frames++) {
    if (frames > 240) throw new Error(`Never came true: ${condition}`);
    await nextFrame();
  }
}

/** Shows a popup and waits for `opened`. The promise of its outcome is `answer`. */
export async function open(popup, options) {
  const opened = next(popup, 'opened');
  const answer = popup.showAsync(options);
  await Promise.race([opened, answer]);
  return { answer };
}

/** Mounts a popup with this content and these attributes, after a button `opener`, and opens it. */
export async function openPopup(content = '<p>Some words</p>', attributes = '', options = undefined) {
  const page = mount(`<button id="opener">Open</button><app-popup id="popup" ${attributes}>${content}</app-popup>`);
  page.opener.focus();
  return { ...page, ...(await open(page.popup, options)) };
}

export const host = () => document.querySelector('popup-host');
export const current = () => host()?.current ?? null;
export const partOf = (element, name) => element.shadowRoot?.querySelector(`[part~=${name}]`);
export const panelOf = (popup) => partOf(popup, 'panel');
export const boxOf = (element) =>
  (closestPopup(element) === element ? panelOf(element) : element).getBoundingClientRect();
export const backdropPoint = { x: 4, y: 200 };
export const clickBackdrop = () => click(backdropPoint);
export const isModal = (popup) => panelOf(popup).matches(':modal');

export function isSeen(element) {
  // The run that hides newer features keeps each under a symbol. Chromium 119 has older names for the options.
  const checkVisibility = element.checkVisibility ?? element[Symbol.for('checkVisibility')];
  return checkVisibility.call(element, { checkVisibilityCSS: true, checkOpacity: true });
}

/** Waits until a popup is showing and has shut the page off, and gives it. */
export async function shown() {
  await until(() => current() && isModal(current()) && !panelOf(current()).getAnimations().length);
  return current();
}

export function isLocked() {
  return [document.documentElement, document.body].some((element) => getComputedStyle(element).overflowY === 'hidden');
}

/** The document's adopted style sheets, except those that may stay because they only style our own elements. */
export function temporarySheets() {
  const staysForGood = ({ cssRules }) =>
    [...cssRules].some(({ cssText }) => /\[data-ready-made|\[data-menu|\.popup-toasts/.test(cssText));
  return document.adoptedStyleSheets.filter((sheet) => !staysForGood(sheet));
}

/** Makes the page count as large, where a popup puts off whatever restyles every element. */
export const enlarge = () => mount(`<div hidden>${'<i></i>'.repeat(3000)}</div>`);

/** Whether the page behind takes focus. */
export function isPageUsable() {
  const before = activeElement();
  const probe = document.body.appendChild(document.createElement('button'));
  probe.focus({ preventScroll: true });
  const isUsable = document.activeElement === probe;
  probe.remove();
  before?.focus({ preventScroll: true });
  return isUsable;
}

/** Records a popup's events, as they come. */
export function record(popup, log = [], prefix = '') {
  for (const type of ['opening', 'opened', 'dismissing', 'dismissed', 'closed']) {
    popup.addEventListener(type, () => log.push(prefix + type));
  }
  return log;
}

export const rejection = (promise) =>
  promise.then(
    (value) => expect.fail(`Resolved with ${JSON.stringify(value)}`),
    (error) => error,
  );

/** The errors reported, or the warnings given, since the last call. Any that a test leaves untaken fail it. */
export const takeErrors = () => errors.splice(0);
export const takeWarnings = () => warnings.splice(0);

/** Ends every popup, and waits until none is on screen. */
export async function closeAll() {
  await Promise.resolve();
  dismissAll();
  while (current()) host().dismissAll();
  await until(() => !document.querySelector('app-popup[state]') && (!host() || partOf(host(), 'backdrop')?.hidden));
}

function collect(event) {
  event.preventDefault();
  event.stopImmediatePropagation();
  errors.push(event.error ?? event.reason ?? event.message);
}
addEventListener('error', collect, true);
addEventListener('unhandledrejection', collect, true);
// The test runner logs every error that reaches the window, also those that a test has asked for.
console.error = () => {};
console.warn = (message) => warnings.push(message);

beforeEach(() => {
  [undos, errors, warnings] = [[], [], []];
  addStyle(':root { --popup-duration: 0s }');
});

afterEach(async function () {
  while (current()) host().dismissAll();
  for (const undo of undos.reverse()) await undo();
  await closeAll();
  // A large page, which a long list of choices makes too, is unlocked only after the next paint.
  if (isLocked()) await nextFrame();
  scrollTo(0, 0);
  const found = { errors: errors.map(String), warnings, isLocked: isLocked(), isUsable: isPageUsable() };
  try {
    expect(JSON.stringify(found)).to.equal('{"errors":[],"warnings":[],"isLocked":false,"isUsable":true}');
  } catch (error) {
    // Failing the test, where a failed hook would skip the rest of the file.
    this.test.error(Object.assign(error, { message: `After "${this.currentTest.title}": ${error.message}` }));
  }
});

/** Chai would try to print a whole element when this fails. */
export function expectFocus(element) {
  const name = (node) => `<${node?.localName} ${node?.id}>`;
  expect(activeElement() === element, `focus is on ${name(activeElement())}, not ${name(element)}`).to.equal(true);
}

/** A test that needs something of the engine or its driver, and says so where it is skipped. */
export function itIf(isPossible, whyNot, title, test) {
  if (isPossible) it(title, test);
  else it.skip(`${title} (skipped: ${whyNot})`);
}

/** A test that enters fullscreen. */
export function itInFullscreen(title, test) {
  itIf(!isEngineUpTo('chromium', 119), 'headless Chromium 119 never enters fullscreen', title, test);
}

export function itWithMedia(media, title, test) {
  itIf(supports.media, 'the driver cannot emulate media', title, async () => {
    afterTest(() => emulateMedia());
    await emulateMedia(media);
    await test();
  });
}
