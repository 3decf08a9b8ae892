import { expect } from '@open-wc/testing';
import { loadScript } from '../../libraries/load-script.js';
import { loadPage } from '../../support/frame.js';
import { click, mouseMove } from '../../support/input.js';
import { isModal, next, nextFrame, until } from '../../support/page.js';
import { buttonOf, toasts, wordsOf } from '../../support/toasts.js';

const scripts = { htmx: 'htmx.org/dist/htmx.js', Turbo: '@hotwired/turbo/dist/turbo.es2017-umd.js' };
let view, html, sent;
const find = (selector) => view.document.querySelector(selector);
const question = () => find('popup-host')?.current;

async function loadFrame() {
  // WebKit does not go back in a frame if the tab's entry still describes a frame that has been removed.
  history.pushState(null, '');
  view = await loadPage('html-page.html');
  html = view.html;
  view.confirm = () => (sent.push('native question'), false);
  sent = [];
}

/** Records each request of either library instead of sending it. */
function recordRequests() {
  view.addEventListener('htmx:configRequest', (event) => {
    event.preventDefault();
    const { verb, path, formData } = event.detail;
    sent.push(`${verb} ${path}?${new URLSearchParams([...formData])}`);
  });
  view.addEventListener('turbo:before-fetch-request', (event) => {
    event.preventDefault();
    const { url, fetchOptions } = event.detail;
    sent.push(`${fetchOptions.method.toLowerCase()} ${url.pathname}?${fetchOptions.body ?? ''}`);
  });
}

function render(markup) {
  find('main').innerHTML = markup;
  view.htmx?.process(find('main'));
}

const asked = () => until(() => question() && isModal(question()));

async function answer(label) {
  await asked();
  const popup = question();
  await click(buttonOf(popup, label));
  await until(() => popup.state === 'closed');
  await nextFrame();
}

async function expectOnlyYesSends(request, yes = 'OK') {
  await click(find('#go'));
  await answer('Cancel');
  expect(sent).to.eql([]);
  await click(find('#go'));
  await answer(yes);
  await until(() => sent.length);
  expect(sent).to.eql([request]);
}

const button = (attributes = '') => `<button id="go" name="do" value="it" ${attributes}>Go</button>`;
const cases = {
  htmx: {
    'a button': [(ask) => `<button id="go" hx-delete="/rows/1" ${ask}>Go</button>`, 'delete /rows/1?'],
    'a form': [(ask) => `<form hx-post="/rows" ${ask}>${button()}</form>`, 'post /rows?do=it'],
    'a form in a menu that closes': [
      (ask) => `<app-popup menu open><form hx-post="/rows" ${ask}>${button()}</form></app-popup>`,
      'post /rows?do=it',
    ],
  },
  Turbo: {
    'a link': [(ask) => `<a id="go" href="/rows/1" data-turbo-method="delete" ${ask}>Go</a>`, 'delete /rows/1?'],
    'a form': [(ask) => `<form method="post" action="/rows" ${ask}>${button()}</form>`, 'post /rows?do=it'],
    'a button': [(ask) => `<form method="post">${button(`formaction="/all" ${ask}`)}</form>`, 'post /all?do=it'],
  },
};
const ownAttributes = { htmx: 'hx-confirm', Turbo: 'data-turbo-confirm' };

for (const [library, script] of Object.entries(scripts)) {
  describe(`questions with ${library}`, () => {
    const [markup, request] = cases[library]['a form'];
    const ownQuestion = `${ownAttributes[library]}="Sure?"`;
    beforeEach(async () => {
      await loadFrame();
      recordRequests();
    });

    for (const [what, [markupWith, expected]] of Object.entries(cases[library])) {
      for (const attribute of ['data-popup-confirm', ownAttributes[library]]) {
        it(`${attribute} on ${what} sends only after a yes`, async () => {
          html.interceptConfirms({ affirmative: 'Yes' });
          await loadScript(script, view);
          render(markupWith(`${attribute}="Sure?" data-popup-confirm-affirmative="Delete"`));
          if (!find('[menu]')) return expectOnlyYesSends(expected, 'Delete');
          await next(find('[menu]'), 'opened');
          await click(find('#go'));
          await answer('Delete');
          expect(sent).to.eql([expected]);
        });
      }
    }

    it('intercepts after the library has loaded, with the options of the latest call, until each is undone', async () => {
      await loadScript(script, view);
      const undos = ['First', 'Second'].map((affirmative) => html.interceptConfirms({ affirmative }));
      render(markup(ownQuestion));
      undos[0]();
      await expectOnlyYesSends(request, 'Second');
      undos[1]();
      render(markup(ownQuestion));
      await click(find('#go'));
      expect(sent).to.eql([request, 'native question']);
    });

    it('does not ask about a request that has no question', async () => {
      html.interceptConfirms();
      await loadScript(script, view);
      render(markup(''));
      await click(find('#go'));
      await until(() => sent.length);
      expect([sent, !!question()]).to.eql([[request], false]);
    });

    it('asks once and sends once for two submissions', async () => {
      html.interceptConfirms();
      await loadScript(script, view);
      render(markup(ownQuestion));
      find('#go').click();
      find('#go').click();
      await answer('OK');
      expect([sent, !!question()]).to.eql([[request], false]);
    });

    it('sends nothing if the form has gone, or the question fails', async () => {
      const problems = [];
      view.console.warn = (message) => problems.push(message);
      view.addEventListener('error', (event) => (event.preventDefault(), problems.push(event.message)));
      html.interceptConfirms();
      await loadScript(script, view);
      render(markup(ownQuestion));
      await click(find('#go'));
      await asked();
      render(markup(ownQuestion));
      await answer('OK');
      html.interceptConfirms({ icon: 'unknown' });
      await click(find('#go'));
      await until(() => problems.length === 2);
      expect(sent).to.eql([]);
    });
  });
}

it('does not let Turbo prefetch a link that has a question', async () => {
  await loadFrame();
  recordRequests();
  await loadScript(scripts.Turbo, view);
  render('<p><a id="go" href="/asks" data-popup-confirm="Sure?">Go</a></p><a id="plain" href="/plain">Plain</a>');
  const offered = next(view, 'turbo:before-prefetch');
  await mouseMove(find('#go'));
  expect((await offered).defaultPrevented).to.equal(true);
  await mouseMove(find('#plain'));
  await until(() => sent.length);
  expect(sent).to.eql(['get /plain?']);
});

describe('replies and saved pages', () => {
  const flash = '<popup-toast timeout="0">Saved</popup-toast>';
  async function wordsOnScreen() {
    await nextFrame();
    await until(() => toasts(view.document).every((toast) => toast.querySelector('[aria-live]').firstChild));
    return toasts(view.document)
      .filter((toast) => toast.offsetWidth)
      .map(wordsOf);
  }
  const replies = {
    htmx: (markup) => view.htmx.swap('#content', markup, { swapStyle: 'innerHTML' }),
    Turbo: (markup) =>
      view.Turbo.renderStreamMessage(
        `<turbo-stream action="update" target="content"><template>${markup}</template></turbo-stream>`,
      ),
  };
  const arrivals = { htmx: 'htmx:afterSettle', Turbo: 'turbo:load' };
  beforeEach(loadFrame);

  for (const [library, script] of Object.entries(scripts)) {
    it(`a reply through ${library} dismisses its popup and shows a toast`, async () => {
      await loadScript(script, view);
      render('<app-popup><div id="content">Form</div></app-popup>');
      const outcome = find('app-popup').showAsync();
      await asked();
      replies[library](`<popup-dismiss value="saved"></popup-dismiss>${flash}`);
      expect([(await outcome).result, await wordsOnScreen()]).to.eql(['saved', ['Saved']]);
    });

    it(`Back does not show a toast again from the copy that ${library} saved`, async () => {
      await loadScript(script, view);
      render(`${flash}<a id="go" hx-boost="true" href="saved-second.html">Next</a>`);
      expect(await wordsOnScreen()).to.eql(['Saved']);
      const hasArrived = next(view.document, arrivals[library]);
      await click(find('#go'));
      await hasArrived;
      await nextFrame();
      await click(find('.popup-toasts:popover-open button'));
      await until(() => !find('.popup-toasts:popover-open'));
      view.history.back();
      await until(() => find('popup-toast'));
      expect(await wordsOnScreen()).to.eql([]);
      find('main').insertAdjacentHTML('beforeend', '<popup-toast>Another</popup-toast>');
      expect(await wordsOnScreen()).to.eql(['Another']);
    });
  }

  it('shows a new message that Turbo morphs into an old element', async () => {
    await loadScript(scripts.Turbo, view);
    render(flash);
    await wordsOnScreen();
    const element = find('popup-toast');
    const fresh = new view.DOMParser().parseFromString(
      `<main>${flash.replace('Saved', 'Deleted')}</main>`,
      'text/html',
    );
    view.Turbo.morphElements(find('main'), fresh.querySelector('main'));
    expect([await wordsOnScreen(), element.isConnected]).to.eql([['Deleted', 'Saved'], true]);
  });

  it('lets htmx work inside a toast', async () => {
    recordRequests();
    await loadScript(scripts.htmx, view);
    render('<popup-toast>Deleted <button hx-post="/undo">Undo</button></popup-toast>');
    await wordsOnScreen();
    await nextFrame();
    await click(find('.popup-toast [hx-post]'));
    expect(sent).to.eql(['post /undo?']);
  });
});
