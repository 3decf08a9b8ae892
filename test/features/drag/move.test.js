import { expect } from '@open-wc/testing';
import '../../../src/drag.js';
import '../../../src/pages.js';
import { expectAccessible } from '../../support/axe.js';
import {
  cdp,
  click,
  doubleClick,
  drag,
  press,
  supports,
  touchEnd,
  touchMove,
  touchStart,
  type,
} from '../../support/input.js';
import * as page from '../../support/page.js';

const { boxOf, itIf, partOf, until } = page;
const content = '<h2 slot="header" id="title">Tools</h2><p id="text">Words</p>';
const rectOf = (popup) => ['x', 'y', 'width', 'height'].map((name) => Math.round(boxOf(popup)[name]));
const openPanel = (attributes, inside = content) => page.openPopup(inside, `size="300 200" ${attributes}`);
const dragBy = (x, y, right, down) => drag({ x, y }, { x: x + right, y: y + down });
const padButton = (popup, label) => popup.shadowRoot.querySelector(`[aria-label="${label}"]`);

describe('a movable popup', () => {
  it('is moved by its header, and not by a click or by its content', async () => {
    const { popup, title } = await openPanel('movable');
    await click(title);
    await dragBy(300, 300, 50, 50);
    expect(rectOf(popup)).to.eql([250, 200, 300, 200]);
    getSelection().removeAllRanges();
    await dragBy(280, 230, -100, 60);
    expect(rectOf(popup)).to.eql([150, 260, 300, 200]);
  });

  it('keeps its header in reach, and a release over the backdrop is no dismissal', async () => {
    const { popup } = await openPanel('movable');
    await drag({ x: 280, y: 230 }, { x: 795, y: 598 });
    expect([popup.state, rectOf(popup)]).to.eql(['open', [500, 552, 300, 200]]);
    await drag({ x: 700, y: 585 }, { x: 2, y: 2 });
    expect(rectOf(popup)).to.eql([0, 0, 300, 200]);
  });

  it('is moved by its top edge with no header, and by the header of a page', async () => {
    const paged = '<popup-nav><popup-page heading="Tools">Words</popup-page></popup-nav>';
    for (const [inside, y] of [
      ['<p>Words</p>', 210],
      [paged, 235],
    ]) {
      const { popup } = await openPanel('movable', inside);
      await dragBy(340, y, 40, 40);
      expect(rectOf(popup)).to.eql([290, 240, 300, 200]);
      await page.closeAll();
    }
  });

  it('leaves the controls in its header alone', async () => {
    const header =
      '<div slot="header"><input id="field" size="8"><button id="tool">T</button><b id="fixed" data-popup-no-drag>No</b></div>';
    const { popup, field, tool, fixed } = await openPanel('movable', header);
    for (const from of [tool, fixed, field]) await drag(from, { x: 500, y: 350 });
    await type('a');
    expect([rectOf(popup), field.value]).to.eql([[250, 200, 300, 200], 'a']);
  });

  it('hears a release over a frame', async () => {
    page.mount('<iframe style="position:fixed;inset:0;width:100%;height:100%"></iframe>');
    const { popup } = await openPanel('movable modeless light-dismiss="none"');
    await drag({ x: 280, y: 230 }, { x: 760, y: 130 });
    expect([rectOf(popup), page.panelOf(popup).style.translate]).to.eql([[500, 100, 300, 200], '']);
  });

  it('stays put as its anchor and content change, until a rotation or the next showing', async () => {
    const { popup, opener, text } = await page.openPopup(content, 'movable anchor="opener" size="200"');
    const [x, y] = rectOf(popup);
    const moveAway = () => dragBy(boxOf(popup).x + 30, boxOf(popup).y + 30, 100, 100);
    await moveAway();
    opener.style.marginTop = '40px';
    text.style.height = '200px';
    await until(() => boxOf(popup).height > 200);
    await page.nextFrame();
    expect(rectOf(popup).slice(0, 2)).to.eql([x + 100, y + 100]);
    await page.resizeTo(500, 800);
    await until(() => rectOf(popup)[1] === y + 40);
    await moveAway();
    popup.dismiss();
    opener.focus();
    await page.open(popup);
    expect(rectOf(popup)[1]).to.equal(y + 40);
  });

  it('is moved and resized by keys and by single clicks, with no axe finding', async () => {
    const { popup } = await openPanel('movable resizable');
    page.expectFocus(page.panelOf(popup));
    for (const key of ['Tab', 'ArrowRight', 'Shift+ArrowUp', 'Tab', 'ArrowDown', 'ArrowLeft']) await press(key);
    expect(rectOf(popup)).to.eql([266, 136, 284, 216]);
    await click(partOf(popup, 'move'));
    const { x, y } = boxOf(padButton(popup, 'Move ←'));
    await click({ x: x + 9, y: y + 9 });
    await click({ x: x + 9, y: y + 9 });
    await click(partOf(popup, 'resize'));
    await click(padButton(popup, 'Resize →'));
    expect(rectOf(popup)).to.eql([202, 136, 316, 216]);
    await expectAccessible(popup);
    await press('Escape');
    expect([popup.state, page.isSeen(padButton(popup, 'Resize →'))]).to.eql(['open', false]);
  });

  itIf(supports.touch, 'the driver has no touch', 'stays under a finger', async () => {
    const { popup } = await openPanel('movable');
    await touchStart({ x: 280, y: 235 });
    await touchMove({ x: 200, y: 135 });
    expect(rectOf(popup)).to.eql([170, 100, 300, 200]);
    await touchEnd();
    expect(rectOf(popup)).to.eql([170, 100, 300, 200]);
  });

  it('that is modeless comes to the front when it is pressed, and the press lands', async () => {
    const tool = (id, placement) =>
      `<app-popup id="${id}" modeless movable light-dismiss="escape" size="500 200" placement="${placement}"><button>B</button></app-popup>`;
    const { first, second } = page.mount(tool('first', 'left') + tool('second', 'right'));
    await page.open(first);
    document.activeElement.blur();
    await page.open(second);
    const inFront = () => document.elementFromPoint(400, 300).id;
    let clicks = 0;
    first.firstChild.onclick = () => clicks++;
    expect(inFront()).to.equal('second');
    await click(first.firstChild);
    expect([inFront(), clicks]).to.eql(['first', 1]);
    await dragBy(700, 210, 0, 30);
    expect([inFront(), rectOf(second)[1]]).to.eql(['second', 230]);
    await press('Escape');
    expect([first.open, second.open]).to.eql([true, false]);
  });
});

describe('a resizable popup', () => {
  for (const [name, from, by, expected] of [
    ['right edge', [549, 300], [50, 30], [250, 200, 350, 200]],
    ['top edge', [300, 200], [30, -50], [250, 150, 300, 250]],
    ['top left corner', [252, 202], [-50, -50], [200, 150, 350, 250]],
    ['bottom right corner', [547, 397], [50, 50], [250, 200, 350, 250]],
    ['left edge, down to its least size', [250, 300], [400, 0], [390, 200, 160, 200]],
  ]) {
    it(`is resized by its ${name}, and holds the far edge still`, async () => {
      const { popup } = await openPanel('resizable movable');
      await dragBy(...from, ...by);
      expect([popup.state, rectOf(popup)]).to.eql(['open', expected]);
    });
  }

  it('has its grip at the left, right to left', async () => {
    const { popup } = await openPanel('resizable dir="rtl"');
    expect(boxOf(partOf(popup, 'resize')).left).to.be.below(260);
    partOf(popup, 'resize').focus();
    await press('ArrowLeft');
    expect(rectOf(popup)).to.eql([234, 200, 316, 200]);
  });

  it('fills the screen at a double-click on its header, and goes back at the next', async () => {
    const { popup, title } = await openPanel('resizable');
    for (const before of [
      [250, 200, 300, 200],
      [250, 200, 350, 200],
    ]) {
      await doubleClick(title);
      expect(rectOf(popup)).to.eql([0, 0, 800, 600]);
      await doubleClick(title);
      expect(rectOf(popup)).to.eql(before);
      await dragBy(549, 300, 50, 0);
      getSelection().removeAllRanges();
    }
  });

  it('loses its grips when it is no longer asked to have them', async () => {
    const { popup } = await openPanel('resizable movable');
    popup.resizable = false;
    await popup.updateComplete;
    expect([partOf(popup, 'resize') === null, partOf(popup, 'move') === null]).to.eql([true, false]);
  });
});

describe('a pen', () => {
  itIf(supports.cdp, 'the driver has no pen', 'goes on dragging when a palm touches the popup', async () => {
    const { popup } = await openPanel('movable');
    const pen = (type, x, y) =>
      cdp('Input.dispatchMouseEvent', {
        type,
        x,
        y,
        pointerType: 'pen',
        button: 'left',
        buttons: type === 'mouseReleased' ? 0 : 1,
        clickCount: 1,
      });
    await pen('mousePressed', 280, 230);
    await pen('mouseMoved', 260, 250);
    await touchStart({ x: 450, y: 380 });
    await touchMove({ x: 490, y: 390 });
    await touchEnd();
    await pen('mouseMoved', 180, 290);
    await pen('mouseReleased', 180, 290);
    expect(rectOf(popup)).to.eql([150, 260, 300, 200]);
  });
});
