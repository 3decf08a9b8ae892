/** Runs in the page. Waits until `selector` matches, or no longer does, and the popups have stopped moving. */
async function until(selector, shouldMatch, shouldRest = true) {
  await new Promise((resolve, reject) => {
    const observer = new MutationObserver(check);
    const deadline = setTimeout(() => reject(new Error(`${selector} never ${shouldMatch ? 'came' : 'went'}.`)), 10_000);
    function check() {
      if (!!document.querySelector(selector) !== shouldMatch) return;
      observer.disconnect();
      clearTimeout(deadline);
      resolve();
    }
    observer.observe(document, { subtree: true, childList: true, attributes: true });
    check();
  });
  if (!shouldRest) return;
  await new Promise(requestAnimationFrame);
  const roots = [
    document,
    ...[...document.querySelectorAll('app-popup, popup-host, popup-nav')].map((tag) => tag.shadowRoot),
  ];
  await Promise.allSettled(roots.flatMap((root) => root?.getAnimations() ?? []).map(({ finished }) => finished));
}

/** Runs in the page. Scrolls to a control, and gives its centre. */
function reach(scope, words) {
  const controls = document.querySelector(scope).querySelectorAll('a, button, label');
  const control = [...controls].find(({ textContent }) => textContent.trim() === words);
  if (!control) throw new Error(`${scope} has no control that says "${words}".`);
  if (!control.closest('app-popup')) control.scrollIntoView({ block: 'center' });
  const { x, y, width, height } = control.getBoundingClientRect();
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

/** What a user does and sees on a page with popups, with real input. Popups go by their ids. */
export class Visitor {
  /** @param {import('../../../tools/browser/open-browser.js').Driver} browser */
  constructor(browser) {
    this.browser = browser;
  }

  /** Clicks the control that says `words`, inside the element that `scope` selects. */
  async click(scope, words) {
    await this.browser.click(await this.browser.evaluate(reach, scope, words));
  }

  clickBackdrop() {
    return this.browser.click({ x: 4, y: 4 });
  }

  press(key) {
    return this.browser.press([key]);
  }

  sees(selector) {
    return this.browser.evaluate(until, selector, true);
  }

  /** As `sees`, for when something may never stop moving, such as a spinner or a countdown. */
  glimpses(selector) {
    return this.browser.evaluate(until, selector, true, false);
  }

  /** A temporary popup has no id. */
  async seesPopup(id) {
    await this.sees(`app-popup${id ? `#${id}` : ''}[state=open]`);
    await this.browser.evaluate(until, '[state=closing]', false);
  }

  seesNoPopup() {
    return this.browser.evaluate(until, 'app-popup[state]', false);
  }

  /** An element's text, with each run of white space as one space. */
  reads(selector) {
    return this.browser.evaluate(
      (selector) => document.querySelector(selector).textContent.replace(/\s+/g, ' ').trim(),
      selector,
    );
  }

  /** Where an element is in the viewport. For a popup, where its panel is. */
  boxOf(selector) {
    return this.browser.evaluate((selector) => {
      const element = document.querySelector(selector);
      return (element.shadowRoot?.querySelector('[part=panel]') ?? element).getBoundingClientRect().toJSON();
    }, selector);
  }
}
