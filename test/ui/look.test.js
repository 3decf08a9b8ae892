import { expect } from '@open-wc/testing';
import * as popups from '../../src/index.js';
import { expectAccessible } from '../support/axe.js';
import { contrastOf } from '../support/contrast.js';
import { loadPage } from '../support/frame.js';
import { mouseMove, press } from '../support/input.js';
import * as page from '../support/page.js';
import { buttonNamed } from '../support/presets.js';

const fields = {
  name: { required: true },
  notes: { type: 'multiline' },
  born: { type: 'date' },
  news: { type: 'checkbox' },
  size: { type: 'select', choices: ['S'] },
};
const loader = (fraction) => (api) =>
  api.withLoaderAsync(({ progress }) => (progress(fraction), page.until(() => isOver)), {
    delay: 0,
    minDuration: 0,
    cancelable: true,
  });
let isOver;

const samples = {
  alert: (api) => api.alertAsync('Saved', { image: '/demo/icon.svg' }),
  confirm: (api) => api.confirmAsync('It cannot be undone.', { title: 'Delete?', destructive: true }),
  prompt: (api) => api.promptAsync('Name?', { required: true }),
  form: (api) => api.formAsync('About you', fields),
  choice: (api) =>
    api.chooseAsync('Which?', [
      'a',
      { label: 'b', value: 1, disabled: true },
      { label: 'c', value: 2, destructive: true },
    ]),
  ask: (api) =>
    api.askAsync('Save?', [{ label: 'Discard', value: 0, destructive: true }, 'Later', 'Save'], {
      title: 'Unsaved changes',
      icon: 'warning',
      footnote: 'Saved at noon',
      closeButton: true,
    }),
  spinner: loader(undefined),
  bar: loader(0.5),
};

describe('every ready-made popup', () => {
  beforeEach(() => (isOver = false));
  afterEach(() => (isOver = true));

  for (const [name, show] of Object.entries(samples)) {
    for (const scheme of ['light', 'dark']) {
      it(`passes axe and has touch-sized targets: ${name}, in ${scheme}`, async () => {
        page.addStyle(`:root { color-scheme: ${scheme} }`);
        show(popups);
        const popup = await page.shown();
        if (popup.querySelector('[required]')) await press('Enter');
        await expectAccessible(popup);
        const heights = [...popup.querySelectorAll('button,.popup-input,.popup-check')].map(
          ({ offsetHeight }) => offsetHeight,
        );
        expect(Math.min(...heights)).to.be.within(44, 60);
      });
    }
  }

  for (const name of ['confirm', 'choice', 'ask']) {
    for (const scheme of ['light', 'dark']) {
      it(`keeps each button readable under the pointer: ${name}, in ${scheme}`, async () => {
        page.addStyle(`:root { color-scheme: ${scheme} }`);
        samples[name](popups);
        const popup = await page.shown();
        for (const button of popup.querySelectorAll('button:enabled')) {
          await mouseMove(button);
          await page.until(() => button.matches(':hover'));
          expect(contrastOf(button), button.textContent).to.be.at.least(4.5);
        }
      });
    }
  }

  for (const reset of ['bootstrap/dist/css/bootstrap.css', 'tailwindcss/preflight.css']) {
    it(`looks the same under ${reset}`, async () => {
      page.addStyle(':root:root:root, body { font: 16px/1.5 sans-serif !important }');
      popups.formAsync('About you', fields, { title: 'Hello' });
      const popup = await page.shown();
      const properties = [
        'color',
        'backgroundColor',
        'borderTopWidth',
        'borderRadius',
        'fontSize',
        'margin',
        'paddingLeft',
      ];
      const look = () =>
        [...popup.querySelectorAll('h2,p,label,button,input[type=text]')].map((element) =>
          properties.map((name) => getComputedStyle(element)[name]).join(),
        );
      const before = look();
      page.addStyle(await (await fetch(`/node_modules/${reset}`)).text());
      expect(look()).to.eql(before);
    });
  }

  it('follows the accent, with text that can be read on it', async () => {
    page.addStyle(':root { --popup-accent: rgb(255, 220, 0) }');
    popups.confirmAsync('Sure?');
    const { backgroundColor, color } = getComputedStyle(buttonNamed('OK'));
    expect(`${backgroundColor} ${color}`).to.match(/^rgb\(255, 220, 0\) lch\(0 /);
  });

  it('is styled under the strict policy, with no violation', async () => {
    const view = await loadPage('strict.html?csp');
    const violations = [];
    view.addEventListener('securitypolicyviolation', (event) => violations.push(event.effectiveDirective));
    for (const show of Object.values(samples)) {
      const answer = show(view.AwaitablePopup).catch(({ name }) => expect(name).to.equal('AbortError'));
      await page.until(() => view.document.querySelector('[state=open] .popup-button'));
      expect(view.document.querySelector('[state=open] .popup-button').offsetHeight).to.equal(44);
      await press('Escape');
      await answer;
    }
    // One on purpose, to show that the policy is in force and that none came before.
    view.document.body.setAttribute('style', 'color:red');
    await page.until(() => violations.length);
    expect(violations).to.eql(['style-src-attr']);
  });
});

describe('a rich message', () => {
  it('can use the classes of fields and loaders', async () => {
    const message = document.createElement('div');
    message.innerHTML = '<input class="popup-input"><progress class="popup-progress"></progress>';
    popups.confirmAsync(message);
    await page.shown();
    expect([...message.children].map((child) => getComputedStyle(child).height)).to.eql(['44px', '8px']);
  });
});
