import { Visitor } from '../package/support/visitor.js';

/** Each runs in the page, and gives what is amiss, if anything. */
const checks = {
  text: (selector, text) => {
    const actual = document.querySelector(selector)?.textContent.replace(/\s+/g, ' ').trim();
    return actual !== text && `${selector} says "${actual}", not "${text}".`;
  },
  absent: (selector) => !!document.querySelector(selector) && `${selector} is still there.`,
  below: (popup, anchor, width) => {
    const panel = document.querySelector(popup).shadowRoot.querySelector('[part=panel]').getBoundingClientRect();
    const box = document.querySelector(anchor).getBoundingClientRect();
    // Near the viewport's edge it is shifted, and cannot be centred.
    const offCentre = Math.abs(panel.x + panel.width / 2 - Math.max(box.x + box.width / 2, width / 2 + 8));
    const isPlaced = Math.abs(panel.width - width) <= 1 && Math.abs(panel.top - box.bottom - 8) <= 1 && offCentre <= 8;
    return !isPlaced && `${popup} is at ${JSON.stringify(panel)}, and ${anchor} at ${JSON.stringify(box)}.`;
  },
  focus: (selector) =>
    !document.activeElement.matches(selector) &&
    `Focus is on ${document.activeElement.cloneNode().outerHTML}, not ${selector}.`,
  complaint: () => !window.seen.complaints.length && 'The console is silent.',
  onTop: (selector) => {
    const element = document.querySelector(selector);
    if (!element) return `${selector} is not there.`;
    const { x, y, width, height } = element.getBoundingClientRect();
    const top = document.elementFromPoint(x + width / 2, y + height / 2);
    return !element.contains(top) && `${selector} is under ${top?.cloneNode().outerHTML}.`;
  },
  path: (path) => location.pathname !== path && `The path is ${location.pathname}, not ${path}.`,
  free: () => {
    if (document.querySelector('main') !== document.elementFromPoint(400, 100)?.closest('main')) {
      return 'The page is covered or inert.';
    }
    const roots = [document.documentElement, document.body];
    return roots.some((root) => getComputedStyle(root).overflowY !== 'visible') && 'The page cannot scroll.';
  },
};

/** Runs in the page. Looks at every frame until the check finds nothing amiss. */
async function until(source, args) {
  const check = window.eval(source);
  const deadline = performance.now() + 5000;
  for (let fault; (fault = check(...args)); await new Promise(requestAnimationFrame)) {
    if (performance.now() > deadline) throw new Error(fault);
  }
}

/** A visitor to one of the framework apps. */
export class AppVisitor extends Visitor {
  /** The address of the app's server. */
  origin = '';

  async visit(path) {
    await this.browser.goto(this.origin + path);
    await this.sees('html[data-ready] #home');
  }

  async open(scope, words, id) {
    await this.click(scope, words);
    await this.seesPopup(id);
  }

  async clickOn(selector) {
    await this.sees(selector);
    await this.seesOnTop(selector);
    await this.toggle(selector);
  }

  /** Clicks the checkbox itself: the centre of a label that wraps may lie on something else. */
  async toggle(selector) {
    const { x, y, width, height } = await this.boxOf(selector);
    await this.browser.click({ x: x + width / 2, y: y + height / 2 });
  }

  type(text) {
    return this.browser.type(text);
  }

  goBack() {
    return this.browser.evaluate(() => history.back());
  }

  seesText(selector, text) {
    return this.#until(checks.text, selector, text);
  }

  seesNo(selector) {
    return this.#until(checks.absent, selector);
  }

  seesBelow(popup, anchor, width) {
    return this.#until(checks.below, popup, anchor, width);
  }

  seesFreePage() {
    return this.#until(checks.free);
  }

  async seesRoute(path, selector) {
    await this.sees(selector);
    await this.#until(checks.path, path);
  }

  async outcomeIn(section) {
    return JSON.parse(await this.reads(`${section} output`));
  }

  readsField(selector) {
    return this.browser.evaluate((selector) => document.querySelector(selector).value, selector);
  }

  historyIndex() {
    return this.browser.evaluate(() => window.navigation.currentEntry.index);
  }

  /** Console warnings and errors, and uncaught errors, since the page loaded or they were last taken. */
  complaints() {
    return this.browser.evaluate(() => window.seen.complaints);
  }

  takeComplaints() {
    return this.browser.evaluate(() => window.seen.complaints.splice(0));
  }

  seesFocus(selector) {
    return this.#until(checks.focus, selector);
  }

  seesComplaint() {
    return this.#until(checks.complaint);
  }

  /** Waits until a click in the middle of an element would reach it. */
  seesOnTop(selector) {
    return this.#until(checks.onTop, selector);
  }

  hydration() {
    return this.browser.evaluate(() => {
      const { serverNode, hasFlashed } = window.seen;
      return { wasRendered: !!serverNode, isSameNode: serverNode === document.querySelector('#count'), hasFlashed };
    });
  }

  #until(check, ...args) {
    return this.browser.evaluate(until, String(check), args);
  }
}
