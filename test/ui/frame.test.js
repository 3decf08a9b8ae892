import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { alertAsync, askAsync, confirmAsync, formAsync, promptAsync, withLoaderAsync } from '../../src/index.js';
import { accessibilityTree } from '../support/accessibility-tree.js';
import { contrastOf } from '../support/contrast.js';
import { loadPage } from '../support/frame.js';
import { click, press, supports, type } from '../support/input.js';
import * as page from '../support/page.js';
import { alerts, buttonNamed, clickButton, inPopup } from '../support/presets.js';

const { boxOf } = page;

describe('icon', () => {
  for (const icon of ['info', 'success', 'warning', 'error', 'question']) {
    it(`${icon} has its mark in the middle of its outline`, async () => {
      alertAsync('Hi', { icon });
      await page.shown();
      const path = inPopup('.popup-icon path');
      const points = Array.from({ length: 200 }, (_, step) =>
        path.getPointAtLength((path.getTotalLength() * step) / 199),
      );
      const inMiddle = points.filter(({ x, y }) => Math.hypot(x - 12, y - 13) < 4);
      expect(inMiddle.length).to.be.above(8);
      expect(Math.abs(points.at(-1).x - 12)).to.be.at.most(4.1);
    });
  }

  it('may be a node, which is given back', async () => {
    const icon = Object.assign(document.createElement('span'), { textContent: '★' });
    alertAsync('Hi', { icon });
    await page.shown();
    expect(page.isSeen(icon)).to.equal(true);
    await page.closeAll();
    expect(icon.parentNode === null).to.equal(true);
  });

  it('is refused at the call if unknown, though another popup is showing', async () => {
    alertAsync('First');
    for (const call of [confirmAsync('Hi', { icon: 'warn' }), withLoaderAsync(() => 1, { icon: 'warn' })]) {
      expect((await page.rejection(call)).message)
        .to.include('"warn" is no icon')
        .and.include('warning');
    }
  });

  page.itIf(supports.cdp, 'the driver cannot read the accessibility tree', 'is not announced', async () => {
    askAsync('For good.', ['Keep', { label: 'Go', value: 1, icon: 'success' }], {
      title: 'Delete?',
      icon: html`<b>★</b>`,
      footnote: 'Small print',
      alertdialog: true,
    });
    await page.shown();
    const tree = await accessibilityTree();
    expect(tree.find(({ role }) => role === 'alertdialog')).to.include({ name: 'Delete?', description: 'For good.' });
    expect(tree.filter(({ role }) => role === 'button').map(({ name }) => name)).to.eql(['Keep', 'Go']);
    expect(tree.map(({ name }) => name))
      .to.include('Small print')
      .and.not.include('★');
  });
});

describe('footnote', () => {
  it('stands under the buttons, and does not widen the popup', async () => {
    confirmAsync('Sure?');
    const { width } = boxOf(await page.shown());
    await page.closeAll();
    confirmAsync('Sure?', { footnote: 'Small print. '.repeat(20) });
    expect(boxOf(await page.shown()).width).to.equal(width);
    expect(boxOf(inPopup('.popup-footnote')).top).to.be.at.least(boxOf(buttonNamed('OK')).bottom);
  });

  it('may hold a link, which does not take first focus', async () => {
    confirmAsync('Sure?', { footnote: html`<a href="#terms">Terms</a>` });
    await page.shown();
    expect(page.isSeen(inPopup('a'))).to.equal(true);
    page.expectFocus(buttonNamed('OK'));
  });
});

describe('requireValid', () => {
  const isHeldBack = () => buttonNamed('OK').getAttribute('aria-disabled') === 'true';

  it('holds the button back while a field is invalid, and shows no error unasked', async () => {
    const answer = promptAsync('Mail?', { type: 'email', required: true, requireValid: true });
    await page.shown();
    await type('ann');
    expect([isHeldBack(), alerts()]).to.eql([true, []]);
    await type('@example.com');
    expect(isHeldBack()).to.equal(false);
    await press('Enter');
    expect(await answer).to.equal('ann@example.com');
  });

  it('says why when the button is pressed anyway', async () => {
    formAsync('Terms', { agreed: { type: 'checkbox', required: true } }, { requireValid: true });
    await clickButton('OK');
    expect(alerts()).to.have.length(1);
    await click(inPopup('input'));
    expect(isHeldBack()).to.equal(false);
  });

  it('warns where there is nothing to fill in', async () => {
    confirmAsync('Sure?', { requireValid: true });
    await page.shown();
    expect(page.takeWarnings().join()).to.include('"requireValid" is ignored');
  });
});

describe('on a dark page with no color-scheme', () => {
  const isDark = (popup) => getComputedStyle(popup).colorScheme === 'dark';

  for (const [how, rules] of Object.entries({
    'a dark body': 'body { background: #15171c }',
    'a dark root, in oklch': ':root { background: oklch(0.2 0.03 260) }',
    'a gradient under light text': 'body { background: linear-gradient(#000, #024); color: #eee }',
    'a dark wrapper': '#app { min-height: 100vh; background: #111 }',
  })) {
    it(`a ready-made popup follows ${how}`, async () => {
      page.addStyle(rules);
      page.mount('<div id="app"><button id="opener">Open</button></div>').opener.focus();
      confirmAsync('Sure?');
      expect(isDark(await page.shown())).to.equal(true);
      expect(contrastOf(inPopup('.popup-message'))).to.be.at.least(4.5);
    });
  }

  for (const [why, rules, message = 'Sure?'] of [
    ['with content of the app', '', html`<p style="color: #222">Sure?</p>`],
    ['where the page asks for light', ':root { color-scheme: light }'],
    ['where the theme has a light panel', ':root { --popup-background: ivory }'],
    ['where the theme has dark text', ':root { --popup-color: #222 }'],
  ]) {
    it(`it stays light ${why}`, async () => {
      page.addStyle(`body { background: #15171c } ${rules}`);
      confirmAsync(message);
      expect(isDark(await page.shown())).to.equal(false);
    });
  }

  it('one dark bar on a light page changes nothing', async () => {
    page.mount('<nav style="background: #111"><button id="opener">Open</button></nav>').opener.focus();
    confirmAsync('Sure?');
    expect(isDark(await page.shown())).to.equal(false);
  });
});

describe('a question with every part', () => {
  const labels = ['Discard everything that I have written today', 'Unterbrechungsfreiestromversorgungsanlage', 'Save'];
  const show = (buttons = labels) =>
    askAsync('Your changes will be lost.', buttons, { title: 'Save?', icon: 'warning', footnote: 'Saved at noon' });

  for (const [screen, height] of [
    ['a narrow phone', 568],
    ['400% zoom', 256],
  ]) {
    it(`has no sideways scrolling, and brings each focused button into view: ${screen}`, async () => {
      await page.resizeTo(320, height);
      show();
      const panel = page.panelOf(await page.shown());
      expect(panel.scrollWidth).to.equal(panel.clientWidth);
      for (const label of labels.toReversed()) {
        const button = buttonNamed(label);
        page.expectFocus(button);
        const { x, y, width, height } = boxOf(button);
        expect(button.contains(document.elementFromPoint(x + width / 2, y + height / 2)), label).to.equal(true);
        expect(button.scrollWidth, label).to.equal(button.clientWidth);
        await press('Shift+Tab');
      }
    });
  }

  it('has its buttons from right to left on such a page', async () => {
    page.addStyle(':root { direction: rtl }');
    show(['No', 'Yes']);
    await page.shown();
    expect(boxOf(buttonNamed('Yes')).right).to.be.below(boxOf(buttonNamed('No')).left);
  });

  page.itWithMedia({ forcedColors: 'active' }, 'marks the primary button in forced colours', async () => {
    show(['No', 'Yes']);
    await page.shown();
    expect(['No', 'Yes'].map((name) => getComputedStyle(buttonNamed(name)).borderTopWidth)).to.eql(['1px', '3px']);
  });

  it('keeps strings as text, and breaks no rule of a Trusted Types page', async () => {
    const view = await loadPage('strict.html?csp');
    const violations = [];
    view.addEventListener('securitypolicyviolation', (event) => violations.push(event.effectiveDirective));
    const { askAsync, PopupController } = view.AwaitablePopup;
    const text = '<i>x</i>';
    const controller = new PopupController();
    const options = { title: text, footnote: text, icon: 'success', controller };
    const answer = askAsync(text, [{ label: text, value: 1, icon: 'info' }], options);
    controller.update({ message: `${text}!`, buttons: [text, 'Two'] });
    expect(controller.element.textContent.split(text)).to.have.length(5);
    expect(controller.element.querySelector('i') === null).to.equal(true);
    controller.dismiss();
    await answer;
    // One on purpose, to show that the policy is in force and that none came before.
    view.document.body.setAttribute('style', 'color:red');
    await page.until(() => violations.length);
    expect(violations).to.eql(['style-src-attr']);
  });
});
