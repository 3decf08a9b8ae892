import { expect } from '@open-wc/testing';
import '../../../src/drag.js';
import '../../../src/pages.js';
import { expectAccessible } from '../../support/axe.js';
import {
  cdp,
  click,
  drag,
  mouseDown,
  mouseMove,
  mouseUp,
  press,
  supports,
  touchEnd,
  touchMove,
  touchStart,
} from '../../support/input.js';
import * as page from '../../support/page.js';

const { boxOf, itIf, partOf, until } = page;
const rows =
  '<div style="height:1500px">Rows</div><p id="last" style="margin:0">Last</p><button id="ok" slot="footer">OK</button>';
const heightOf = (popup) => Math.round(boxOf(popup).height);
const restsAt = (popup, height) =>
  until(() => heightOf(popup) === height && Math.round(boxOf(popup).bottom) === innerHeight);

async function openSheet(points = '150 50% full', attributes = '', options = undefined, content = rows) {
  const found = await page.openPopup(content, `sheet snap-points="${points}" ${attributes}`, options);
  found.snaps = [];
  found.popup.addEventListener('snapped', ({ detail }) => {
    expect(detail).to.eql({ snap: found.popup.snap });
    found.snaps.push(detail.snap);
  });
  return { ...found, handle: partOf(found.popup, 'handle') };
}

describe('snap points', () => {
  it('are heights at which the footer is in view and the last row can be reached', async () => {
    const { popup, ok, last, snaps } = await openSheet('120 50% full');
    for (const [index, height] of [120, 300, 600].entries()) {
      popup.snap = index;
      await restsAt(popup, height);
      partOf(popup, 'body').scrollTop = 9999;
      expect(boxOf(ok).bottom).to.be.below(600);
      expect(boxOf(last).bottom).to.be.within(boxOf(popup).top + 10, boxOf(ok).top);
    }
    expect(snaps).to.eql([]);
  });

  for (const [points, heights] of [
    ['full, 200px, 25%', [150, 200, 600]],
    ['[0, 0.25, 1]', [150, 600]],
    ['10rem 900 2000', [160, 600]],
    ['auto 100', [100, 253]],
  ]) {
    it(`are read from "${points}"`, async () => {
      const { popup } = await openSheet(points, '', undefined, '<div style="height:200px"></div>');
      for (const [index, height] of [...heights, heights.at(-1)].entries()) {
        popup.snap = index;
        await restsAt(popup, height);
      }
      expect(partOf(popup, 'handle').ariaValueMax).to.equal(String(heights.length - 1));
    });
  }

  it('that cannot be read get one warning, and the usual sheet', async () => {
    const { popup } = await openSheet('low high');
    popup.append('More');
    await page.nextFrame();
    expect([heightOf(popup), page.takeWarnings().map((text) => text.includes('"low high"'))]).to.eql([552, [true]]);
  });

  it('are stepped through by clicks and keys on the handle, which is labelled', async () => {
    const { popup, handle, snaps } = await openSheet(undefined, 'lang="de" label="Orte"');
    for (const height of [300, 600, 150]) {
      await click(handle);
      await restsAt(popup, height);
    }
    handle.focus();
    for (const key of ['ArrowDown', 'ArrowUp', 'End', 'ArrowUp', 'ArrowDown']) await press(key);
    await restsAt(popup, 300);
    expect([snaps, handle.ariaLabel, handle.ariaValueText]).to.eql([[1, 2, 0, 1, 2, 1], 'Größe ändern', '50%']);
    await expectAccessible(popup);
  });

  it('keep the sheet under the pointer and the footer at the bottom, and animate to the stop', async () => {
    const { popup, handle, ok, snaps } = await openSheet();
    page.animate('40ms');
    const { bottom } = boxOf(ok);
    await mouseMove({ x: 400, y: 460 });
    await mouseDown();
    await mouseMove({ x: 400, y: 60 });
    expect([boxOf(popup).top, boxOf(ok).bottom]).to.eql([50, bottom]);
    const glided = page.next(page.panelOf(popup), 'transitionend');
    await mouseUp();
    await glided;
    await until(() => page.panelOf(popup).style.translate === '');
    expect([snaps, handle.ariaValueNow, heightOf(popup)]).to.eql([[2], '2', 600]);
  });

  it('end in a dismissal below the lowest, and the next showing starts afresh', async () => {
    const { popup, handle, answer } = await openSheet();
    await click(handle);
    await restsAt(popup, 300);
    await drag(handle, { x: 400, y: 598 });
    expect((await answer).reason).to.equal('swipe');
    await page.open(popup);
    expect(heightOf(popup)).to.equal(150);
  });

  it('are gone back to after a veto', async () => {
    const { popup, handle, snaps } = await openSheet(undefined, 'snap="1"', { beforeDismiss: () => false });
    await drag(handle, { x: 400, y: 598 });
    await restsAt(popup, 300);
    expect(snaps).to.eql([]);
  });

  it('still work where the sheet cannot be dismissed', async () => {
    const { popup, handle } = await openSheet(undefined, 'snap="1" light-dismiss="none"');
    await drag(handle, { x: 400, y: 598 });
    await restsAt(popup, 150);
  });

  it('follow the screen, and give way to the popup that the sheet stands in for', async () => {
    await page.resizeTo(360, 640);
    const { popup } = await page.openPopup(rows, 'sheet="600" size="300 200" snap-points="25% 50%" snap="1"');
    await page.resizeTo(360, 400);
    await restsAt(popup, 200);
    await page.resizeTo(640, 360);
    await until(() => boxOf(popup).width === 300);
    expect([boxOf(popup).top, partOf(popup, 'handle').role]).to.eql([80, null]);
  });

  it('hold pages, with history, and a bottom drawer that leaves the page usable has them too', async () => {
    const paged = `<popup-nav><popup-page heading="Places">${rows}</popup-page></popup-nav>`;
    const { popup, ok } = await page.openPopup(paged, 'drawer="bottom" modeless history snap-points="200 full"');
    expect([heightOf(popup), boxOf(popup).width, boxOf(ok).bottom < 600, page.isLocked()]).to.eql([
      200,
      800,
      true,
      false,
    ]);
  });

  itIf(supports.touch, 'the driver has no touch', 'are climbed by a finger before the content scrolls', async () => {
    const { popup } = await openSheet(undefined, 'snap="1"');
    await touchStart({ x: 400, y: 400 });
    await touchMove({ x: 400, y: 150 });
    await touchEnd();
    await restsAt(popup, 600);
    expect([popup.snap, partOf(popup, 'body').scrollTop]).to.eql([2, 0]);
  });

  itIf(supports.cdp, 'only Chromium counts layouts', 'lay nothing out while the sheet is dragged', async () => {
    await openSheet();
    await cdp('Performance.enable');
    const layouts = async () =>
      (await cdp('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value;
    await touchStart({ x: 400, y: 480 });
    for (const y of [440, 420]) await touchMove({ x: 400, y });
    const before = await layouts();
    for (const y of [380, 300, 200, 250]) await touchMove({ x: 400, y });
    expect(await layouts()).to.equal(before);
    await touchEnd();
  });
});
