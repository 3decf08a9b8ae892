import { expect } from '@open-wc/testing';
import { cdp, click, supports } from '../../support/input.js';
import * as page from '../../support/page.js';

const { boxOf, mount, nextFrame, open, openPopup, partOf, until } = page;
const sides = ['top', 'right', 'bottom', 'left'];
const placements = sides.flatMap((side) => [side, `${side}-start`, `${side}-end`]);
const tall = '<div style="height:2000px">Tall</div>';
const corner = (popup) => [boxOf(popup).left, boxOf(popup).top].map(Math.round);
const middle = (box) => [box.left + box.width / 2, box.top + box.height / 2].map(Math.round);

const isCentred = (popup) => Math.hypot(middle(boxOf(popup))[0] - 400, middle(boxOf(popup))[1] - 300) < 2;

function anchorAt(left, top) {
  const style = `position:fixed;left:${left}px;top:${top}px;width:40px;height:20px`;
  return mount(`<div id="anchor" style="${style}"></div>`).anchor;
}

function expectOnScreen(popup) {
  const { left, top, right, bottom } = boxOf(popup);
  const { offsetLeft, offsetTop, width, height } = visualViewport;
  const gaps = [left - offsetLeft, top - offsetTop, offsetLeft + width - right, offsetTop + height - bottom];
  expect(Math.min(...gaps), `gaps ${gaps}`).to.be.at.least(0);
}

async function cornersFor(attributes) {
  const { popup } = await openPopup('Hi', `size="100 80" ${attributes}`);
  const corners = [];
  for (const placement of [...placements, 'center']) {
    popup.placement = placement;
    await nextFrame();
    corners.push(corner(popup).join());
  }
  return corners.join(' ');
}

describe('with no anchor', () => {
  it('is centred, and stays so as its content grows', async () => {
    const { popup, text } = await openPopup('<p id="text">Hi</p>');
    expect(isCentred(popup)).to.equal(true);
    text.style.cssText = 'width:300px;height:200px';
    await nextFrame();
    expect(isCentred(popup)).to.equal(true);
  });

  it('takes each place on the screen', async () => {
    expect(await cornersFor('')).to.equal(
      '350,12 12,12 688,12 688,260 688,12 688,508 350,508 12,508 688,508 12,260 12,12 12,508 350,260',
    );
  });
});

describe('with an anchor', () => {
  it('takes each placement', async () => {
    anchorAt(380, 290);
    expect(await cornersFor('anchor="anchor" offset="10"')).to.equal(
      '350,200 380,200 320,200 430,260 430,290 430,230 350,320 380,320 320,320 270,260 270,290 270,230 350,260',
    );
  });

  it('mirrors start and end in a right-to-left page', async () => {
    document.dir = 'rtl';
    page.afterTest(() => document.documentElement.removeAttribute('dir'));
    const { popup } = await openPopup('Hi', 'placement="bottom-start"', { anchor: anchorAt(380, 290) });
    expect(boxOf(popup).right).to.be.closeTo(420, 1);
  });

  it('stays on screen and off its anchor at every edge and corner', async () => {
    const anchor = anchorAt(0, 0);
    const { popup } = await openPopup('Hi', 'size="200 150"', { anchor });
    for (const [left, top] of [0, 380, 760].flatMap((x) => [0, 290, 580].map((y) => [x, y]))) {
      Object.assign(anchor.style, { left: `${left}px`, top: `${top}px` });
      for (const side of sides) {
        popup.placement = side;
        await nextFrame();
        expectOnScreen(popup);
        const box = boxOf(popup);
        const isClear = box.right <= left || box.left >= left + 40 || box.bottom <= top || box.top >= top + 20;
        expect([left, top, side, isClear, box.width, box.height]).to.eql([left, top, side, true, 200, 150]);
      }
    }
  });

  it('flips to the roomier side and shrinks when its content grows', async () => {
    const { popup, text } = await openPopup('<p id="text">Hi</p>', '', { anchor: anchorAt(380, 400) });
    expect(corner(popup)[1]).to.equal(428);
    text.style.height = '2000px';
    await until(() => corner(popup)[1] === 12);
    expect(boxOf(popup).bottom).to.be.closeTo(392, 1);
  });

  it('points its arrow at the anchor, even when shifted', async () => {
    const { popup } = await openPopup('Hi', 'arrow size="300"', { anchor: anchorAt(60, 100) });
    const arrow = boxOf(partOf(popup, 'arrow'));
    expect(middle(arrow)[0]).to.be.closeTo(80, 1);
    expect(arrow.top).to.be.within(120, boxOf(popup).top - 1);
  });

  it('stands at a point', async () => {
    const { popup } = await openPopup('Hi', 'placement="bottom-start" offset="0"', { anchor: { x: 120, y: 90 } });
    expect(corner(popup)).to.eql([120, 90]);
  });

  it('stands by what was clicked to open it', async () => {
    const { second, popup } = mount(`<button>One</button>
      <button id="second" data-popup-show="popup" style="margin:100px 300px"><b>Two</b></button>
      <app-popup id="popup" anchor="opener">Hi</app-popup>`);
    await click(second);
    await page.shown();
    expect(boxOf(popup).top).to.be.closeTo(boxOf(second).bottom + 8, 1);
  });

  it('follows an anchor in a scroller in a shadow root, under a transform', async () => {
    const { holder, popup } = mount(
      '<div style="translate:50px 50px;overflow:hidden"><div id="holder"></div><app-popup id="popup">Hi</app-popup></div>',
    );
    holder.attachShadow({ mode: 'open' }).innerHTML =
      '<div style="height:300px;overflow:auto"><p style="margin:200px 200px 900px">Here</p></div>';
    const anchor = holder.shadowRoot.querySelector('p');
    await open(popup, { anchor });
    anchor.parentNode.scrollTop = 120;
    await until(() => Math.abs(boxOf(popup).top - boxOf(anchor).bottom - 8) < 1);
    expect(boxOf(anchor).top).to.be.below(200);
  });

  it('finds an anchor in a same-origin frame', async () => {
    const { frame } = mount(`<iframe id="frame" style="position:fixed;left:200px;top:100px;border:5px solid"
      srcdoc="<body style='margin:0'><div style='margin:30px;height:20px'></div>"></iframe>`);
    await page.next(frame, 'load');
    const { popup } = await openPopup('Hi', 'placement="bottom-start"', {
      anchor: frame.contentDocument.querySelector('div'),
    });
    expect(corner(popup)).to.eql([235, 163]);
  });

  for (const [how, lose] of Object.entries({
    removed: (anchor) => anchor.remove(),
    hidden: (anchor) => (anchor.hidden = true),
  })) {
    it(`stays open, centred, when the anchor is ${how}`, async () => {
      const anchor = anchorAt(100, 100);
      const { popup } = await openPopup('Hi', 'anchor="anchor" placement="right" arrow');
      lose(anchor);
      await until(() => isCentred(popup));
      expect([popup.state, page.isSeen(partOf(popup, 'arrow'))]).to.eql(['open', false]);
    });
  }

  it('follows the id when a framework replaces the anchor', async () => {
    const first = anchorAt(100, 100);
    const { popup } = await openPopup('Hi', 'anchor="anchor" placement="bottom-start"');
    first.remove();
    anchorAt(300, 200);
    await until(() => corner(popup)[0] !== 100);
    expect(corner(popup)).to.eql([300, 228]);
  });
});

describe('size', () => {
  const sizes = {
    '320x200': [320, 200],
    '50% 25%': [400, 150],
    'min(90vw, 20rem) 100': [320, 100],
    full: [800, 600],
    '9000 9000': [776, 576],
  };
  for (const [size, expected] of Object.entries(sizes)) {
    it(`"${size}" is ${expected.join(' by ')}`, async () => {
      const { popup } = await openPopup('Hi', `size="${size}"`);
      expect([boxOf(popup).width, boxOf(popup).height]).to.eql(expected);
    });
  }

  it('wraps long text at a readable width, but gives wide content its own', async () => {
    const { popup, text } = await openPopup(`<p id="text">${'word '.repeat(100)}</p>`);
    expect(boxOf(popup).width).to.be.closeTo(512, 1);
    text.style.width = '650px';
    await nextFrame();
    expect(boxOf(popup).width).to.be.closeTo(692, 1);
  });

  it('scrolls tall content between a fixed header and footer, and keeps the place', async () => {
    const { popup, foot } = await openPopup(
      `<h2 slot="header">Top</h2>${tall}<button id="foot" slot="footer">OK</button>`,
    );
    const body = partOf(popup, 'body');
    body.scrollTop = 900;
    await page.resizeTo(700, 400);
    await nextFrame();
    expectOnScreen(popup);
    expect([body.scrollTop, boxOf(foot).bottom < 400]).to.eql([900, true]);
  });

  it('fits one very long word on a 320 px screen, beside an anchor or not', async () => {
    await page.resizeTo(320, 480);
    for (const options of [{}, { anchor: anchorAt(140, 100), placement: 'right' }]) {
      const { popup } = await openPopup(`<p>${'W'.repeat(120)}</p>`, '', options);
      expectOnScreen(popup);
      expect(partOf(popup, 'body').scrollWidth).to.be.at.most(296);
      await page.closeAll();
    }
  });

  page.itIf(
    supports.cdp,
    'the driver cannot pinch',
    'keeps its size in a pinch, and so is enlarged with the page',
    async () => {
      const { popup } = await openPopup(tall);
      const before = boxOf(popup).toJSON();
      page.afterTest(() => cdp('Emulation.setPageScaleFactor', { pageScaleFactor: 1 }));
      await Promise.all([
        page.next(visualViewport, 'resize'),
        cdp('Emulation.setPageScaleFactor', { pageScaleFactor: 2.5 }),
      ]);
      await nextFrame();
      expect(boxOf(popup).toJSON()).to.eql(before);
    },
  );

  it('leaves fixed-position content fixed to the screen', async () => {
    page.animate();
    const { menu } = await openPopup('Hi<div id="menu" style="position:fixed;left:5px;top:7px">Menu</div>');
    expect([boxOf(menu).left, boxOf(menu).top]).to.eql([5, 7]);
  });
});
