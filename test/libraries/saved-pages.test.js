import { expect } from '@open-wc/testing';
import { loadPage } from '../support/frame.js';
import { click, press, type } from '../support/input.js';
import { isModal, next, open, until } from '../support/page.js';
import { loadScript } from './load-script.js';

const libraries = {
  htmx: { script: 'htmx.org/dist/htmx.js', arrived: 'htmx:afterSettle', request: 'htmx:beforeRequest' },
  Turbo: {
    script: '@hotwired/turbo/dist/turbo.es2017-umd.js',
    arrived: 'turbo:load',
    request: 'turbo:before-fetch-request',
  },
};
let view;
const find = (selector) => view.document.querySelector(selector);

async function start(script) {
  // WebKit does not go back in a frame if the tab's entry still describes a frame that has been removed.
  history.pushState(null, '');
  view = await loadPage('saved-first.html');
  await loadScript(script, view);
  view.htmx?.process(view.document.body);
}

const confirmationShown = () => until(() => find('popup-host')?.current && isModal(find('popup-host').current));

async function showConfirmation() {
  const answer = view.popups.confirmAsync('Sure?');
  await confirmationShown();
  return { answer };
}

/** The page takes clicks and keys, scrolls, and can show another popup. */
async function expectUsable() {
  await until(() => !find('app-popup[state], [data-popup-temporary], [inert]'));
  await click(find('#field'));
  await type('a');
  const overflows = ['html', 'body'].map((tag) => view.getComputedStyle(find(tag)).overflowY);
  expect([find('#field').value, ...overflows]).to.eql(['a', 'visible', 'visible']);
  const { answer } = await showConfirmation();
  await press('Enter');
  expect(await answer).to.equal(true);
}

const openings = {
  'a declared popup': () => open(find('#plain')),
  'a temporary popup': showConfirmation,
  'a popup with guests': () => open(find('#hosting')),
};

for (const [name, { script, arrived, request }] of Object.entries(libraries)) {
  describe(name, () => {
    beforeEach(() => start(script));

    for (const [what, show] of Object.entries(openings)) {
      it(`restores a usable page that it saved with ${what} open`, async () => {
        const { answer } = await show();
        const hasArrived = next(view.document, arrived);
        find('#link').click();
        await hasArrived;
        // A declared popup goes with its page. A temporary one belongs to no page, and still waits for its answer.
        if (show === showConfirmation) {
          await confirmationShown();
          await press('Enter');
          expect(await answer).to.equal(true);
        } else {
          expect((await answer).reason).to.equal('removed');
        }
        expect(find('h1').textContent).to.equal('Second');
        view.history.back();
        await until(() => find('h1').textContent === 'First');
        await expectUsable();
      });
    }

    it('sends no request for a dialog form or a confirmation', async () => {
      let requests = 0;
      view.addEventListener(request, () => requests++);
      const form = await open(find('#plain'));
      await click(find('#plain button'));
      expect({ ...(await form.answer).result }).to.eql({ city: 'Oslo' });
      const { answer } = await showConfirmation();
      await press('Enter');
      expect([await answer, requests]).to.eql([true, 0]);
    });
  });
}

describe('a Turbo morph', () => {
  beforeEach(() => start(libraries.Turbo.script));

  for (const [what, show] of Object.entries(openings)) {
    it(`leaves a usable page after ${what}`, async () => {
      const { answer } = await show();
      const markup = await (await fetch(view.location.href)).text();
      view.Turbo.morphBodyElements(view.document.body, new view.DOMParser().parseFromString(markup, 'text/html').body);
      await press('Escape');
      await answer;
      await expectUsable();
    });
  }
});
