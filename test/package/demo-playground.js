import { Visitor } from './support/visitor.js';

/** Runs in the page. Runs a function, given as source, in the preview. */
const inPreview = (source, args) => document.querySelector('.preview').contentWindow.eval(`(${source})`)(...args);

/** Runs in the page. Scrolls to an element, and gives its box. */
function reach(selector) {
  const element = document.querySelector(selector);
  element.scrollIntoView({ block: 'center' });
  return element.getBoundingClientRect().toJSON();
}

/** The front page's playground, as a user works it. */
export class Playground {
  /** @param {import('../../tools/browser/open-browser.js').Driver} browser */
  constructor(browser) {
    this.browser = browser;
    /** A visitor to the page inside the preview. */
    this.preview = new Visitor({
      evaluate: (fn, ...args) => browser.evaluate(inPreview, String(fn), args),
      press: (keys) => browser.press(keys),
      async click(point) {
        const { x, y } = await browser.evaluate(reach, '.preview');
        await browser.click({ x: Math.round(x + point.x), y: Math.round(y + point.y) });
      },
    });
  }

  /** Clicks each setting's control in turn, or for `size` types in it, and waits for the popup. */
  async choose({ size, ...choices }) {
    for (const [name, value] of Object.entries(choices)) {
      await this.#click(`.controls [name=${name}]${name === 'arrow' ? '' : `[value=${value}]`}`);
      await this.preview.seesPopup();
    }
    if (size === undefined) return;
    await this.#click('#popup-size');
    await this.browser.type(size);
    await this.preview.seesPopup();
  }

  /** Ticks one of the other attributes, or changes its value with `key`. Waits for the popup. */
  async set(name, key = 'ArrowDown') {
    const isFlag = await this.browser.evaluate((name) => {
      const control = document.querySelector('.more').elements[name];
      control.focus();
      return control.type === 'checkbox';
    }, name);
    await this.browser.press([isFlag ? 'Space' : key]);
    await this.preview.glimpses('app-popup[state=open]');
    // Until the entrance is over, focus is handed back to this control.
    await new Visitor(this.browser).glimpses('.preview:not([aria-busy])');
  }

  async #click(selector) {
    const { x, y, width, height } = await this.browser.evaluate(reach, selector);
    await this.browser.click({ x: Math.round(x + width / 2), y: Math.round(y + height / 2) });
  }

  /** The popup's opening tag in the written markup, on one line. */
  async tag() {
    return (await new Visitor(this.browser).reads('#playground pre')).match(/<app-popup[^>]*>/)[0];
  }
}

/** What a visitor sees of the one popup in a page: its look, and where it stands by the page's first button. */
export async function appearanceFor(visitor) {
  const [panel, button] = [await visitor.boxOf('app-popup'), await visitor.boxOf('button')];
  const look = await visitor.browser.evaluate(() => {
    const popup = document.querySelector('app-popup');
    const part = (name) => popup.shadowRoot.querySelector(`[part=${name}]`);
    const { backgroundColor, color, borderTopColor, borderTopLeftRadius } = getComputedStyle(part('panel'));
    const { size, lightDismiss, textContent } = popup;
    const style = [backgroundColor, color, borderTopColor, borderTopLeftRadius];
    return { style, hasArrow: !part('arrow').hidden, size, lightDismiss, textContent };
  });
  const box = [panel.width, panel.height, panel.left - button.right, panel.top - button.top];
  return { look, box };
}
