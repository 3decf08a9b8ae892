import { expect } from '@open-wc/testing';
import { click, press, supports } from '../../support/input.js';
import * as page from '../../support/page.js';

const { addStyle, boxOf, mount, nextFrame, open, openPopup, partOf, until } = page;
const corner = (popup) => [boxOf(popup).left, boxOf(popup).top].map(Math.round);
const fixed = (left, top, width = 40, height = 20) =>
  `position:fixed;left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
const anchorAt = (...box) => mount(`<div id="anchor" style="${fixed(...box)}"></div>`).anchor;
const below = 'placement="bottom-start" offset="0" size="100 80"';

describe('kinds of anchor', () => {
  const kinds = {
    'a DOMRect': () => new DOMRect(200, 100, 40, 20),
    'anything that can be measured': () => ({
      getBoundingClientRect: () => ({ left: 200, top: 100, width: 40, height: 20 }),
    }),
    'a range'() {
      const range = new Range();
      range.selectNode(anchorAt(200, 100));
      return range;
    },
  };
  for (const [kind, make] of Object.entries(kinds)) {
    it(`stands beside ${kind}`, async () => {
      expect(corner((await openPopup('Hi', below, { anchor: make() })).popup)).to.eql([200, 120]);
    });
  }

  it('follows a range as its text scrolls', async () => {
    const { box, text } = mount(
      '<div id="box" style="height:300px;overflow:auto"><p id="text" style="margin:200px 0 900px">Some words</p></div>',
    );
    const range = new Range();
    range.setStart(text.firstChild, 5);
    range.setEnd(text.firstChild, 10);
    const { popup } = await openPopup('Hi', below, { anchor: range });
    box.scrollTop = 100;
    await until(() => Math.abs(boxOf(popup).top - range.getBoundingClientRect().bottom) < 1);
    expect(boxOf(popup).left).to.be.closeTo(range.getBoundingClientRect().left, 1);
  });

  it("stands at a click's point, or by its target when a key caused it", async () => {
    const { row, popup } = mount(
      `<button id="row" style="${fixed(100, 100, 300, 40)}">Row</button><app-popup id="popup" ${below}>Hi</app-popup>`,
    );
    for (const type of ['click', 'contextmenu'])
      row.addEventListener(type, (event) => popup.showAsync({ anchor: event }));
    const ways = [
      [() => click({ x: 250, y: 110 }), [250, 110]],
      [() => press('Enter'), [100, 140]],
    ];
    if (supports.otherButtons) ways.push([() => click({ x: 300, y: 120 }, { button: 'right' }), [300, 120]]);
    for (const [act, expected] of ways) {
      row.focus();
      await act();
      expect(corner(await page.shown())).to.eql(expected);
      await page.closeAll();
    }
  });

  it('points at one line of a link that wraps', async () => {
    const { link } = mount(
      '<p style="width:300px;margin:100px"><span style="margin-left:250px"></span><a id="link">first second</a></p>',
    );
    const { popup } = await openPopup('Hi', 'arrow size="100"', { anchor: link });
    const [, last] = link.getClientRects();
    expect(boxOf(partOf(popup, 'arrow')).left + 8).to.be.within(last.left, last.right);
  });

  for (const placement of ['bottom', 'top-start', 'left', 'right']) {
    it(`stands beside a full-height side bar when ${placement} is asked for`, async () => {
      const { popup } = await openPopup(`<p>${'word '.repeat(60)}</p>`, `placement="${placement}"`, {
        anchor: anchorAt(0, 0, 400, 600),
      });
      expect([boxOf(popup).left, popup.getAttribute('placed')]).to.eql([408, 'right']);
    });
  }
});

describe('settings of the position', () => {
  it('cross-offset moves it along the edge, and size takes the width of the anchor', async () => {
    const anchor = anchorAt(200, 100, 230);
    const { popup } = await openPopup('Hi', 'placement="bottom-start" cross-offset="-15" size="anchor"', { anchor });
    expect([...corner(popup), boxOf(popup).width]).to.eql([185, 128, 230]);
    anchor.style.width = '300px';
    await until(() => boxOf(popup).width === 300);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`corners are physical in ${dir}, and keep --popup-margin from the edge`, async () => {
      const { popup } = await openPopup('Hi', `dir="${dir}" size="100 80" style="--popup-margin:2rem"`);
      const corners = [];
      for (const placement of ['top-right', 'bottom left', 'Left Top', 'top centre']) {
        popup.placement = placement;
        await nextFrame();
        corners.push(corner(popup).join());
      }
      expect(corners).to.eql(['668,32', '32,488', '32,32', '350,32']);
    });
  }

  it('placed says the side that it ended up on, while it has one', async () => {
    const anchor = anchorAt(300, 560);
    const { popup } = await openPopup('Hi', '', { anchor });
    expect(popup.getAttribute('placed')).to.equal('top');
    popup.sheet = true;
    await until(() => !popup.hasAttribute('placed'));
    popup.sheet = false;
    await until(() => popup.hasAttribute('placed'));
    await page.closeAll();
    expect(popup.hasAttribute('placed')).to.equal(false);
  });
});

describe('on a page with a layout of its own', () => {
  const pages = {
    'a zoomed body': 'body { zoom: 1.5 }',
    'a zoomed root': ':root { zoom: 0.8 }',
    'a narrow root': ':root { max-width: 400px; margin: auto }',
  };
  for (const [name, rules] of Object.entries(pages)) {
    // Where boxes are measured in each element's own px, only a press can say what is where.
    const isAt = (popup, x, y) => popup.contains(document.elementFromPoint(x, y));

    it(`is centred with ${name}`, async () => {
      addStyle(rules);
      const { text } = await openPopup('<p id="text" style="width:8px;height:8px"></p>');
      expect(isAt(text, 400, 300)).to.equal(true);
    });

    // Hiding the member does not bring back the older way of measuring that its absence stands for.
    const isTrueToLife = !rules.includes('zoom') || !window.hiddenFeatureIds?.includes('api.Element.currentCSSZoom');
    page.itIf(isTrueToLife, 'currentCSSZoom is only hidden', `is by its anchor with ${name}`, async () => {
      addStyle(rules);
      const { anchor, popup } = mount(
        `<p id="anchor" style="margin:100px;width:40px;height:20px"></p><app-popup id="popup" ${below}>Hi</app-popup>`,
      );
      await open(popup, { anchor });
      expect(boxOf(popup).left).to.be.closeTo(boxOf(anchor).left, 1);
      expect(boxOf(popup).top).to.be.closeTo(boxOf(anchor).bottom, 1);
    });
  }

  it("has the page's font in plain style, wherever it is declared, unless it is given its own", async () => {
    addStyle(
      'body { font: 300 15px serif } th { font: italic small-caps bold 11px monospace; text-transform: uppercase; letter-spacing: 3px }',
    );
    const { popup, text } = mount('<table><tr><th>Name<app-popup id="popup"><p id="text">Hi</p></app-popup></table>');
    const font = () =>
      ['fontStyle', 'fontVariantCaps', 'fontWeight', 'fontSize', 'fontFamily', 'textTransform', 'letterSpacing']
        .map((name) => getComputedStyle(text)[name])
        .join(' ');
    await open(popup);
    expect(font()).to.equal('normal normal 300 15px serif none normal');
    await page.closeAll();
    popup.style.font = 'italic 600 20px sans-serif';
    await open(popup);
    expect(font()).to.equal('italic normal 600 20px sans-serif none normal');
  });

  it('gives content its true size during the entrance', async () => {
    page.animate('5s');
    const { popup, chart } = mount(
      '<app-popup id="popup"><div id="chart" style="width:400px;height:9px"></div></app-popup>',
    );
    popup.showAsync();
    await nextFrame();
    expect(boxOf(chart).width).to.equal(400);
  });
});

describe('the arrow', () => {
  const places = {
    'off the screen': '<div id="box" style="position:fixed;top:100px;left:300px"><p id="anchor">Here</p></div>',
    'scrolled out of its box':
      '<div id="box" style="margin:200px;height:80px;overflow:auto"><p id="anchor">Here</p><div style="height:900px"></div></div>',
  };
  for (const [place, markup] of Object.entries(places)) {
    it(`is hidden while the anchor is ${place}`, async () => {
      const { box, popup } = page.mount(`${markup}<app-popup id="popup" anchor="anchor" arrow>Hi</app-popup>`);
      const move = (distance) => {
        box.style.left = `${300 - distance * 10}px`;
        box.scrollTop = distance;
      };
      await page.open(popup);
      const arrow = page.partOf(popup, 'arrow');
      expect(arrow.hidden).to.equal(false);
      move(70);
      await page.until(() => arrow.hidden);
      move(0);
      await page.until(() => !arrow.hidden);
    });
  }
});
