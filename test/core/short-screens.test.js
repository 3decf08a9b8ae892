import { expect } from '@open-wc/testing';
import { askAsync, formAsync, withLoaderAsync } from '../../src/index.js';
import '../../src/pages.js';
import { press, wheel } from '../support/input.js';
import * as page from '../support/page.js';

const { boxOf, nextFrame, until } = page;
const title = 'Do you want to save the changes to this report?';
const message = 'Your changes will be lost if you do not save them. You can keep a draft, and come back later. '.repeat(
  2,
);
const labels = ['Discard changes', 'Keep editing', 'Save as draft'];
const content = `<p>${message}</p>${labels.map((label) => `<button slot="footer">${label}</button>`).join('')}`;

/** The elements in a popup, and in its shadow roots, that scroll vertically. */
function scrollersIn(element) {
  const inner = [...element.children, ...(element.shadowRoot?.children ?? [])].flatMap(scrollersIn);
  const scrolls = getComputedStyle(element).overflowY === 'auto' && element.scrollHeight > element.clientHeight + 1;
  return scrolls ? [element, ...inner] : inner;
}

function isReachable(element) {
  const { x, y, width, height } = boxOf(element);
  return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}

async function showAtHighZoom(show) {
  await page.resizeTo(320, 256);
  show();
  const popup = await page.shown();
  await nextFrame();
  return popup;
}

describe('at 320 by 256 px, with a title of two lines', () => {
  const kinds = {
    'a question with three buttons': () => askAsync(message, ['No', 'Cancel', 'Save'], { title, icon: 'warning' }),
    'a question with two rows of buttons': () =>
      askAsync(message, ['Discard all of my changes', 'Edit', 'Save'], { title }),
    'a loader': () =>
      withLoaderAsync(
        until(() => isOver),
        { title, message, icon: 'info', cancelable: true, delay: 0, minDuration: 0 },
      ),
    'a declared popup': () => page.openPopup(`<h2 slot="header">${title}</h2>${content}`),
    'a page': () => page.openPopup(`<popup-page heading="${title}">${content}</popup-page>`),
    'a page in a stack': () =>
      page.openPopup(`<popup-nav><popup-page heading="${title}">${content}</popup-page></popup-nav>`),
  };
  let isOver;
  beforeEach(() => (isOver = false));
  afterEach(() => (isOver = true));

  for (const [kind, show] of Object.entries(kinds)) {
    it(`${kind} has one scroller, which opens at its start and leads to the last button`, async () => {
      const popup = await showAtHighZoom(show);
      const scrollers = scrollersIn(popup);
      expect(scrollers.map(({ scrollTop }) => scrollTop)).to.eql([0]);
      const [scroller] = scrollers;
      expect(scroller.clientHeight).to.be.above(200);
      await wheel({ x: 160, y: 60 }, 100);
      await until(() => scroller.scrollTop > 0);
      scroller.scrollTop = scroller.scrollHeight;
      expect(isReachable([...popup.querySelectorAll('button')].at(-1))).to.equal(true);
    });
  }

  it('the buttons never cover the focused field', async () => {
    const popup = await showAtHighZoom(() => formAsync(message, { a: {}, b: {}, c: {} }, { title, icon: 'info' }));
    for (const field of popup.querySelectorAll('input')) {
      page.expectFocus(field);
      await until(() => isReachable(field));
      await press('Tab');
    }
  });

  it('the body alone scrolls again when the screen grows', async () => {
    const popup = await showAtHighZoom(() => askAsync(message.repeat(9), labels, { title }));
    await page.resizeTo(320, 568);
    await until(() => scrollersIn(popup).length === 1 && scrollersIn(popup)[0] === page.partOf(popup, 'body'));
  });
});
