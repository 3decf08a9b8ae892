// One scenario for every framework's two-way binding, and for its function that awaits a component.
//
// A small app imports versions/apps/binding-page.mjs, keeps a reactive copy of `initialState`, provides `Ada` as its
// user, and renders this in `home`:
//
// - `<p id="state">`, which says `true` or `false` for `state.open`.
// - A button "Open", which sets `state.open`, and a button "Show" with `data-popup-show="bound"`.
// - While `state.hasPopup`: the bound popup, with the id `bound` and the class `mine`. It is given `keepMounted`,
//   `closeButton`, `size` and `whenBusy` from the state, and `onEvent` for `opening`, `opened`, `dismissing`, `dismissed`
//   and `closed`. Its header is `<h2>Rename</h2>`, its content is `<input id="name">`, and its footer is a button "Save",
//   which dismisses with `saved`.
// - While `state.hasCaller`: a component that calls `usePopup(Plain, { className: 'asked', size: 300 })`. `Plain` is a
//   button "Answer", which dismisses with `${greeting}, ${user}`. `greeting` is a prop.
//
// It passes three functions to `expose`:
//
// - `setState(changes)` changes the state, as an event handler of the app would.
// - `getElement()` returns the popup's element, from the binding's ref.
// - `ask(props, options)` is what `usePopup` returned.
import assert from 'node:assert/strict';
import { it } from 'node:test';

/** @param {import('./app-visitor.js').AppVisitor} user */
export function bindingContract(user) {
  const run = (script, ...args) => user.browser.evaluate(script, ...args);
  const setState = (changes) => run((changes) => void window.setState(changes), changes);
  const open = () => user.open('#home', 'Open', 'bound');

  async function seesOpen() {
    await user.seesPopup('bound');
    await user.seesText('#state', 'true');
    await user.sees('#name');
  }

  async function seesClosed() {
    await user.seesNo('#bound[state]');
    await user.seesText('#state', 'false');
    await user.seesNo('#name');
  }

  it('mounts its content in time for its name and first focus, and starts fresh each time', async () => {
    await seesClosed();
    await open();
    await user.seesFocus('#name');
    const label = await run(() => window.getElement().shadowRoot.querySelector('dialog').getAttribute('aria-label'));
    assert.equal(label, 'Rename');
    await user.type('notes');
    await run(() => {
      window.handlers.dismissed = ({ detail }) => {
        window.atDismissal = [detail.result, document.querySelector('#name').value];
      };
    });
    await user.click('#bound', 'Save');
    await seesClosed();
    assert.deepEqual(await run(() => window.atDismissal), ['saved', 'notes']);
    const events = ['opening', 'opened', 'dismissing: dismiss', 'dismissed: dismiss', 'closed: dismiss'];
    assert.deepEqual(await run(() => window.events), events);
    await open();
    assert.equal(await user.readsField('#name'), '');
  });

  it('keeps its content with keepMounted', async () => {
    await setState({ keepMounted: true });
    await user.sees('#bound:not([open]) #name');
    await open();
    await user.type('notes');
    await user.press('Escape');
    await user.seesNoPopup();
    await open();
    assert.equal(await user.readsField('#name'), 'notes');
  });

  it('follows data-popup-show, a veto, Escape and the state', async () => {
    await user.click('#home', 'Show');
    await seesOpen();
    await user.seesFocus('#name');
    await run(() => void (window.handlers.dismissing = (event) => event.preventDefault()));
    await user.press('Escape');
    await seesOpen();
    await run(() => void delete window.handlers.dismissing);
    await user.press('Escape');
    await seesClosed();
    await setState({ open: true });
    await seesOpen();
    await setState({ open: false });
    await seesClosed();
    assert.equal(await run(() => window.events.at(-1)), 'closed: close');
  });

  it('is false again after a refused request', async () => {
    await run(() => void window.showPopupAsync(document.createElement('hr')));
    await user.seesPopup();
    await run(() => {
      window.handlers.closed = () => (document.body.dataset.refused = '');
      window.setState({ whenBusy: 'reject', open: true });
    });
    await user.sees('[data-refused]');
    await seesClosed();
    await user.takeComplaints(); // The refusal is reported, because no caller awaits it.
    await user.press('Escape');
    await user.seesNoPopup();
    await open();
    await seesOpen();
  });

  it('is true while a request that came through its element waits, and can end that request', async () => {
    await run(() => void window.showPopupAsync(document.createElement('hr')));
    await user.seesPopup();
    await run(() => void window.getElement().showAsync({ whenBusy: 'queue' }));
    await user.seesText('#state', 'true');
    await setState({ open: false });
    await user.seesNo('#bound[state]');
  });

  it('closes when an opening handler clears the state', async () => {
    await run(() => {
      window.handlers.opening = () => window.setState({ open: false });
      window.handlers.closed = () => (document.body.dataset.closed = '');
    });
    await user.click('#home', 'Show');
    await user.sees('[data-closed]');
    await user.seesText('#state', 'false');
  });

  it('ends in step with the screen when the state flips twice in one tick', async () => {
    const flip = (values) => run((values) => values.forEach((open) => window.setState({ open })), values);
    await flip([true, false]);
    await seesClosed();
    await open();
    await flip([false, true]);
    await seesOpen();
  });

  for (const type of ['dismissed', 'closed']) {
    it(`opens again, with fresh content, when a ${type} handler sets the state`, async () => {
      await open();
      await user.type('notes');
      await run((type) => {
        window.handlers[type] = () => {
          window.handlers = { opened: () => (document.body.dataset.reopened = '') };
          window.setState({ open: true });
        };
      }, type);
      await user.press('Escape');
      await user.sees('[data-reopened]');
      await seesOpen();
      await user.seesFocus('#name');
      assert.equal(await user.readsField('#name'), '');
      await user.press('Escape');
      await seesClosed();
    });
  }

  it('opens again, with its content, when the state is set while it fades', async () => {
    await open();
    await run(() => window.getElement().style.setProperty('--popup-duration', '60s'));
    await user.press('Escape');
    await user.seesText('#state', 'false');
    await user.glimpses('#bound[state=closing] #name');
    await run(() => {
      window.getElement().style.removeProperty('--popup-duration');
      window.setState({ open: true });
    });
    await seesOpen();
    await user.seesFocus('#name');
  });

  it("passes its settings and attributes on, and leaves the app's defaults alone for the rest", async () => {
    const hasCloseButton = () => run(() => window.getElement().closeButton);
    await run(() => void window.setPopupDefaults({ closeButton: true }));
    await setState({ size: 320 });
    await open();
    assert.ok(await run(() => window.getElement().matches('app-popup#bound.mine')));
    assert.equal(Math.round((await user.boxOf('#bound')).width), 320);
    assert.equal(await hasCloseButton(), true);
    for (const closeButton of [false, null]) {
      await run((closeButton) => void window.setState({ closeButton: closeButton ?? undefined }), closeButton);
      await user.sees('#bound'); // This waits for a frame, by which time the framework has rendered.
      assert.equal(await hasCloseButton(), closeButton ?? true);
    }
  });

  it('frees the page when it is destroyed while open, and opens when it is created with the state set', async () => {
    await open();
    await setState({ hasPopup: false });
    await user.seesNo('#bound');
    await user.seesNo('dialog:modal');
    await user.clickOn('#state');
    await setState({ hasPopup: true, open: true });
    await seesOpen();
    await user.seesFocus('#name');
  });

  /** Calls `ask`, and adds its answer to the page's `<output>`. */
  const ask = (options) =>
    run((options) => {
      const say = ({ result, reason }) => document.querySelector('output').append(`${result ?? reason};`);
      void window.ask({ greeting: 'Hello' }, options).then(say);
    }, options);

  it("awaits a component, with its props, the caller's context and both sets of options", async () => {
    await ask({ size: 340 });
    await user.sees('app-popup.asked[state=open] button');
    assert.equal(Math.round((await user.boxOf('.asked')).width), 340);
    await user.click('.asked', 'Answer');
    await user.seesText('output', 'Hello, Ada;');
    await user.seesNo('.asked');
  });

  it('ends what a destroyed caller has asked as removed, whether it is open, waiting or asked later', async () => {
    await ask({});
    await ask({ whenBusy: 'queue' });
    await user.sees('app-popup.asked[state=open] button');
    await setState({ hasCaller: false });
    await user.seesText('output', 'removed;removed;');
    await ask({});
    await user.seesText('output', 'removed;removed;removed;');
    await user.seesNo('.asked');
  });
}
