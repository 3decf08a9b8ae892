import { expect } from '@open-wc/testing';
import '../../src/pages.js';
import { click, doubleClick } from '../support/input.js';
import * as page from '../support/page.js';

const { isSeen, mount, nextFrame, partOf, rejection, until } = page;
const threePages = `<popup-nav id="nav"><popup-page heading="One"></popup-page>
  <popup-page id="two" heading="Two"></popup-page>
  <popup-page id="three" heading="Three"><form>
    <input id="field" aria-label="Name"><button id="reset" type="reset" data-popup-pop>Discard</button>
  </form></popup-page></popup-nav>`;

describe('a page', () => {
  it('has its own bar again when the page inside it goes', async () => {
    const { outer, inner } = mount(
      '<popup-page id="outer" heading="Outer"><popup-page id="inner"></popup-page></popup-page>',
    );
    await nextFrame();
    expect(partOf(outer, 'bar') === null).to.equal(true);
    inner.remove();
    await until(() => partOf(outer, 'heading'));
    expect(isSeen(partOf(outer, 'heading'))).to.equal(true);
  });

  it('goes back by one for a double-click on its back button', async () => {
    const { nav, two, three } = await page.openPopup(threePages, 'size="300 200"');
    nav.pushAsync(two);
    nav.pushAsync(three);
    await nextFrame();
    await doubleClick(partOf(three, 'back'));
    expect(nav.depth).to.equal(2);
  });

  it('has its form reset by a reset button that pops it', async () => {
    const { nav, three, field, reset } = await page.openPopup(threePages, 'size="300 200"');
    const answer = nav.pushAsync(three);
    field.value = 'Ada';
    await nextFrame();
    await click(reset);
    expect([(await answer).reason, field.value]).to.eql(['dismiss', '']);
  });

  it('is refused with a signal that is none, and is not shown', async () => {
    const { nav, two } = mount(threePages);
    const { code } = await rejection(nav.pushAsync(two, { signal: new AbortController() }));
    expect([code, nav.depth]).to.eql(['bad-source', 1]);
  });
});
