// `Popup` and `usePopup` in Vue and Svelte. Beyond what binding-contract.js asks for, each app has:
//
// - `state.other`: props for a second popup, `#other`, which is bound to `state.isOtherOpen` and has only a footer.
// - `state.effect`: a function that the app runs in a watcher or an effect.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { chosenApps } from './apps.js';
import { bindingContract } from './binding-contract.js';
import { describeApp } from './describe-app.js';
import { bundleApp, stacks, versionOf } from './stacks.js';

/** Runs in the page. Returns the styles and the box of a popup's heading and button, and of its panel. */
function lookOf(id) {
  const popup = document.getElementById(id);
  const elements = [popup.querySelector('h2'), popup.querySelector('button'), popup.shadowRoot.querySelector('dialog')];
  return elements.map((element) => {
    const { font, margin, padding, borderRadius, backgroundColor } = getComputedStyle(element);
    return { font, margin, padding, borderRadius, backgroundColor, ...element.getBoundingClientRect().toJSON() };
  });
}

/** @param {import('./app-visitor.js').AppVisitor} user */
function bothFrameworks(user) {
  const run = (script, ...args) => user.browser.evaluate(script, ...args);
  const setState = (changes) => run((changes) => void window.setState(changes), changes);

  it("looks the same as the bare tag, and lets the app's styles win", async () => {
    await run(() => {
      const content = '<h2 slot="header">Rename</h2><input><button slot="footer">Save</button>';
      const style = '<style>@layer app { button { padding: 3px } }</style>';
      document.body.insertAdjacentHTML('beforeend', `${style}<app-popup id="bare" open>${content}</app-popup>`);
    });
    await user.seesPopup('bare');
    const bare = await run(lookOf, 'bare');
    await user.press('Escape');
    await setState({ open: true });
    await user.seesPopup('bound');
    assert.deepEqual(await run(lookOf, 'bound'), bare);
  });

  it('has its content in time when it gets its turn while the framework is updating', async () => {
    await setState({ open: true });
    await user.seesPopup('bound');
    await setState({ other: { whenBusy: 'queue' }, isOtherOpen: true });
    await user.sees('#other[state=waiting]');
    await user.seesNo('#other button');
    await run(() => {
      const other = document.querySelector('#other');
      other.addEventListener('opening', () => (window.atOpening = other.textContent.trim()));
      window.setState({ open: false });
    });
    await user.seesFocus('#other button');
    assert.equal(await run(() => window.atOpening), 'Save');
  });

  it('can be shown through its element from an effect', async () => {
    await run(() => void window.setState({ effect: () => void window.getElement().showAsync() }));
    await user.seesFocus('#name');
    await user.seesText('#state', 'true');
    await user.press('Escape');
    await user.seesNo('#name');
    await user.seesText('#state', 'false');
  });

  it("takes the app's own tag, which may be defined later", async () => {
    await setState({ other: { tag: 'my-popup', size: 280 }, isOtherOpen: true });
    await user.sees('my-popup#other');
    await run(() => void customElements.define('my-popup', class extends customElements.get('app-popup') {}));
    await user.seesFocus('my-popup button');
    await user.sees('my-popup[state=open]');
    assert.equal(
      await run(() => document.querySelector('my-popup').shadowRoot.querySelector('dialog').offsetWidth),
      280,
    );
  });

  it('takes over a popup that opened before the component was ready, as can happen before hydration', async () => {
    await run(() => {
      class EarlyPopup extends customElements.get('app-popup') {
        connectedCallback() {
          super.connectedCallback();
          void this.showAsync();
        }
      }
      customElements.define('early-popup', EarlyPopup);
      window.setState({ other: { tag: 'early-popup' } });
    });
    await user.sees('#other[state=open] button');
    await setState({ isOtherOpen: false });
    await user.seesNo('#other[state]');
  });

  it('warns when it is to open and its tag is never defined', async () => {
    await run(() => {
      const { setTimeout } = window;
      window.setTimeout = (action, ms) => setTimeout(action, ms === 5000 ? 0 : ms); // Skips the wait for the tag.
      window.setState({ other: { tag: 'no-popup' }, isOtherOpen: true });
    });
    await user.seesComplaint();
    assert.match((await user.takeComplaints()).join(), /<no-popup> is not defined\. Import "awaitable-popup"/);
  });
}

/** @param {import('./app-visitor.js').AppVisitor} user */
function onlyVue(user) {
  const run = (script, ...args) => user.browser.evaluate(script, ...args);
  const setState = (changes) => run((changes) => void window.setState(changes), changes);
  const ask = () =>
    run(() => {
      const say = ({ result, reason }) => (document.querySelector('output').textContent = result ?? reason);
      void window.ask({ greeting: 'Hello' }, { whenBusy: 'queue' }).then(say);
    });

  it('ends its popups when KeepAlive deactivates the page, and works again when it is back', async () => {
    await user.open('#home', 'Open', 'bound');
    await ask();
    await setState({ isAway: true });
    await user.seesText('output', 'removed');
    await user.clickOn('#away');
    await setState({ isAway: false });
    await user.seesText('#state', 'false');
    await ask();
    await user.clickOn('.asked button');
    await user.seesText('output', 'Hello, Ada');
    await user.seesNoPopup();
    await user.open('#home', 'Open', 'bound');
    await user.seesFocus('#name');
  });

  it('does not reopen while a state that changes later, such as a route, is still true', async () => {
    await user.open('#home', 'Open', 'bound');
    await run(() => void (window.deferState = (change) => (window.handlers.closed = change)));
    await user.press('Escape');
    await user.seesText('#state', 'false');
    await user.seesNo('#name');
    assert.deepEqual(await run(() => window.events.filter((type) => type === 'opening')), ['opening']);
  });

  it('says what to write in place of a plain v-model', async () => {
    await setState({ other: { modelValue: true } });
    await user.seesComplaint();
    assert.match((await user.takeComplaints()).join(), /Write v-model:open/);
  });

  it('says where to call usePopup', async () => {
    await assert.rejects(
      run(() => void window.usePopup({})),
      /Call usePopup in a component's setup/,
    );
  });
}

for (const { name } of chosenApps().filter(({ name }) => ['vue', 'svelte'].includes(name))) {
  for (const stack of [stacks.oldest, stacks.newest]) {
    const build = () => bundleApp(`${name}-binding.mjs`, stack);
    describeApp(`the binding in ${name} ${versionOf(name, stack)}`, { build }, (user) => {
      bindingContract(user);
      bothFrameworks(user);
      if (name === 'vue') onlyVue(user);
    });
  }
}
