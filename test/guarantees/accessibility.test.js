import { expect } from '@open-wc/testing';
import { expectAccessible } from '../support/axe.js';
import { press } from '../support/input.js';
import * as page from '../support/page.js';

const { boxOf, itWithMedia, mount, openPopup, panelOf, partOf } = page;
const header = '<h2 slot="header">Terms</h2>';
const footer = '<button id="ok" slot="footer" data-popup-dismiss="ok">OK</button>';
const longText = `${'<p>Line</p>'.repeat(80)}<p id="last">The end</p>`;

describe('axe', () => {
  const popups = {
    plain: ['<p>Words</p>'],
    titled: [`${header}<p>Words</p>${footer}`],
    long: [header + longText + footer],
    'anchored, tinted and busy': [`<p>Words</p>${footer}`, 'anchor="opener" arrow color="navy" busy'],
    empty: [''],
  };
  for (const [name, [content, attributes]] of Object.entries(popups)) {
    for (const scheme of ['light', 'dark']) {
      it(`finds nothing wrong with a popup that is ${name}, in ${scheme}`, async () => {
        page.addStyle(`:root { color-scheme: ${scheme} }`);
        await expectAccessible((await openPopup(content, attributes)).popup);
      });
    }
  }

  it('would find text that is too faint', async () => {
    const { popup } = await openPopup('<p style="color:#aaa">Words</p>');
    expect((await page.rejection(expectAccessible(popup))).actual).to.include('color-contrast');
  });
});

describe('the name', () => {
  const names = [
    ['the label', header, 'label="Given"', 'Given'],
    ['the header', `<h3>Inner</h3>${header}`, '', 'Terms'],
    ["the header's heading", '<div slot="header"><h2>Terms</h2><button>×</button></div>', '', 'Terms'],
    ['the first heading', '<h3 hidden>No</h3><p>Words</p><h3>Yes</h3>', '', 'Yes'],
    ['how the text begins', `<p>Saved\n   it.</p>${footer}`, '', 'Saved it.'],
  ];
  for (const [source, content, attributes, name] of names) {
    it(`is ${source}`, async () => {
      expect(panelOf((await openPopup(content, attributes)).popup).ariaLabel).to.equal(name);
    });
  }

  it('follows the content', async () => {
    const { popup } = await openPopup(header);
    popup.firstChild.firstChild.data = '<b>New</b>';
    await page.nextFrame();
    expect(panelOf(popup).ariaLabel).to.equal('<b>New</b>');
  });
});

describe('with a keyboard alone', () => {
  it('a user opens, reads long content to its end, answers, and is back', async () => {
    const { opener, popup, ok } = mount(
      `<button id="opener" data-popup-show="popup">Open</button><app-popup id="popup">${header}${longText}${footer}</app-popup>`,
    );
    opener.focus();
    await press('Enter');
    await page.shown();
    await press('End');
    const body = partOf(popup, 'body');
    await page.until(() => body.scrollTop + body.clientHeight >= body.scrollHeight - 1);
    await press('Tab');
    page.expectFocus(ok);
    await press('Space');
    expect(popup.open).to.equal(false);
    page.expectFocus(opener);
  });
});

describe('settings of the user', () => {
  it('at 400% zoom, everything can be reached and nothing scrolls sideways', async () => {
    await page.resizeTo(320, 256);
    const { popup, ok, last } = await openPopup(
      `<h2 slot="header">${'A long title '.repeat(8)}</h2>${longText}${'<button slot="footer">Something else</button>'.repeat(2)}${footer}`,
    );
    for (const element of [last, ok]) {
      element.scrollIntoView({ block: 'nearest' });
      const { left, top, width, height } = boxOf(element);
      expect(document.elementFromPoint(left + width / 2, top + height / 2).id).to.equal(element.id);
    }
    expect(partOf(popup, 'body').scrollWidth).to.equal(partOf(popup, 'body').clientWidth);
  });

  itWithMedia({ reducedMotion: 'reduce' }, 'reduced motion leaves no animation', async () => {
    page.animate('5s');
    const { popup } = await openPopup();
    expect([panelOf(popup).getAnimations(), partOf(page.host(), 'backdrop').getAnimations()]).to.eql([[], []]);
  });

  itWithMedia({ forcedColors: 'active' }, 'forced colours leave the panel an edge and its text readable', async () => {
    const style = getComputedStyle(panelOf((await openPopup('Hi', 'color="navy" border-color="navy"')).popup));
    expect([style.backgroundColor, style.color, style.borderTopColor, style.borderTopWidth]).to.eql([
      'rgb(255, 255, 255)',
      'rgb(0, 0, 0)',
      'rgb(0, 0, 0)',
      '1px',
    ]);
  });

  itWithMedia({ media: 'print' }, 'a printed popup is whole, in the flow of the pages', async () => {
    const { popup, last } = await openPopup(longText);
    expect([getComputedStyle(panelOf(popup)).position, page.isLocked()]).to.eql(['absolute', false]);
    expect(boxOf(popup).bottom).to.be.above(boxOf(last).bottom).and.above(2000);
  });
});
