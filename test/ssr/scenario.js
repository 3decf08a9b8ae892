// The one scenario that every app here must pass. Quoted words are the whole text of a button or link.
//
// The app notes things as attributes of <html>, which outlives a route: `data-ready="true"` once a route is hydrated or
// mounted, `data-answer` for the answer to "Leave", and `data-reason` for why either of the other popups ended.
// main#home, at `/`, holds:
//   #history, #endOnNavigation   Checkboxes for the options of those names. The declared popup takes only the first.
//   "Leave"   Awaits confirmAsync('Leave?'), and if so has the router go to /about.
//   "Links"   Awaits a component with two of the router's links to /about: "Plain link", and "Dismissing link", which
//             has `data-popup-dismiss`.
//   "Menu"    Opens the declared app-popup#menu. That holds p#count, a "Plain link", and two answers: "Stay", and "Go",
//             at which its `dismissed` handler has the router go to /about.
//   In Next, #deletable and #locked each hold a "Delete", whose Server Action redirects to /about, or refuses.
// main#about, at `/about`, holds the router's link "Home". That prefetches nothing, so only the set-up loads the package.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

const shownPopup = 'app-popup[state]';

/** Goes from /about to / with the router, so that Back has a route to go to, and ticks the options. */
async function comeHome(user, options = []) {
  await user.browser.goto(`${user.origin}/about`);
  await user.sees('html[data-ready=true]');
  await user.click('#about', 'Home');
  await user.seesRoute('/', '#home');
  for (const option of options) await user.toggle(`#${option}`);
}

async function seesAbout(user) {
  await user.seesRoute('/about', '#about');
  await user.seesNoPopup();
}

/** After a move from / to /about: Back retraces the routes, each under its own address, with no press lost. */
async function retracesRoutes(user) {
  await user.goBack();
  await user.seesRoute('/', '#home');
  await user.goBack();
  await seesAbout(user);
}

/** @param {import('../frameworks/app-visitor.js').AppVisitor} user */
export function hydration(user) {
  it("keeps the server's nodes of a declared popup, and never shows them while it is closed", async () => {
    await user.visit('/');
    assert.deepEqual(await user.hydration(), { wasRendered: true, isSameNode: true, hasFlashed: false });
  });

  it('registers the tags on a route that imports nothing of the package', async () => {
    await user.browser.goto(`${user.origin}/about`);
    await user.sees('html[data-ready=true]');
    assert.equal(await user.browser.evaluate(() => !!customElements.get('app-popup')), true);
  });

  it('opens a hydrated popup, hears it end, and opens it again', async () => {
    await user.visit('/');
    await user.open('#home', 'Menu', 'menu');
    await user.click('#menu', 'Stay');
    await user.sees('html[data-reason=dismiss]');
    await user.seesNoPopup();
    await user.open('#home', 'Menu', 'menu');
  });

  it('asks a question, and stays when it is refused', async () => {
    await user.visit('/');
    await user.open('#home', 'Leave');
    await user.click(shownPopup, 'Cancel');
    await user.sees('html[data-answer=false]');
    await user.seesNoPopup();
    await user.seesRoute('/', '#home');
  });
}

/** @param {import('../frameworks/app-visitor.js').AppVisitor} user */
export function navigating(user) {
  const ways = [
    { title: 'navigates on the answer', opener: 'Leave', control: 'OK', note: 'data-answer=true' },
    { title: 'navigates on dismissed', opener: 'Menu', control: 'Go', note: 'data-reason=dismiss' },
    {
      title: 'follows a link that dismisses',
      opener: 'Links',
      control: 'Dismissing link',
      note: 'data-reason=dismiss',
    },
    { title: 'follows a link out of a popup that goes with its route', opener: 'Menu', control: 'Plain link' },
    {
      title: 'follows a link out of a popup with endOnNavigation',
      options: ['endOnNavigation'],
      opener: 'Links',
      control: 'Plain link',
      note: 'data-reason=navigation',
    },
  ];

  for (const hasHistory of [false, true]) {
    describe(hasHistory ? 'with history' : 'without history', () => {
      for (const { title, options = [], opener, control, note } of ways) {
        it(title, async () => {
          await comeHome(user, hasHistory ? ['history', ...options] : options);
          await user.open('#home', opener);
          await user.click(shownPopup, control);
          await seesAbout(user);
          if (note) await user.sees(`html[${note}]`);
          await retracesRoutes(user);
        });
      }
    });
  }
}

/** @param {import('../frameworks/app-visitor.js').AppVisitor} user */
export function goingBack(user) {
  for (const options of [['history'], ['history', 'endOnNavigation']]) {
    it(`with ${options.join(' and ')}, Back closes the popup, and only the next leaves the route`, async () => {
      await comeHome(user, options);
      await user.open('#home', 'Links');
      await user.goBack();
      await user.sees('html[data-reason=back]');
      await user.seesNoPopup();
      await user.seesRoute('/', '#home');
      await user.goBack();
      await seesAbout(user);
    });
  }

  it('with endOnNavigation, Back leaves the route and ends the question as false', async () => {
    await comeHome(user, ['endOnNavigation']);
    await user.open('#home', 'Leave');
    await user.goBack();
    await user.sees('html[data-answer=false]');
    await seesAbout(user);
  });
}

/** Runs in the page. Notes each error that a ready-made popup shows, however briefly. */
function watchErrors() {
  window.shownErrors = [];
  new MutationObserver(() => {
    const text = document.querySelector('.popup-error:not(:empty)')?.textContent;
    if (text) window.shownErrors.push(text);
  }).observe(document, { subtree: true, childList: true, characterData: true });
}

/** @param {import('../frameworks/app-visitor.js').AppVisitor} user */
export function serverActions(user) {
  it('closes with no error shown when its Server Action redirects', async () => {
    await user.visit('/');
    await user.browser.evaluate(watchErrors);
    await user.open('#deletable', 'Delete');
    await user.click(shownPopup, 'OK');
    await seesAbout(user);
    assert.deepEqual(await user.browser.evaluate(() => window.shownErrors), []);
  });

  it('stays open with the message when its Server Action refuses', async () => {
    await user.visit('/');
    await user.open('#locked', 'Delete');
    await user.click(shownPopup, 'OK');
    await user.seesText('.popup-error', 'The item is locked.');
    await user.seesPopup();
  });
}
