// `Popup` and `usePopup`, in strict mode, on the oldest and the newest React.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { chosenApps } from './apps.js';
import { bindingContract } from './binding-contract.js';
import { describeApp } from './describe-app.js';
import { bundleApp, stacks, versionOf } from './stacks.js';

/** @param {import('./app-visitor.js').AppVisitor} user */
function reactCases(user) {
  it('hydrates in place, and opens if its state starts as true', async () => {
    await user.visit('/?first');
    await user.seesPopup('first');
    assert.ok(await user.browser.evaluate(() => window.serverNode === document.querySelector('#next')));
    await user.press('Escape');
    await user.seesText('#shown', '');
  });

  it('takes over a popup that opened before it was hydrated', async () => {
    await user.visit('/?early');
    await user.seesText('#shown', 'second');
    await user.seesFocus('#second[state=open] #name');
  });

  it('goes from one popup to the next in one render', async () => {
    await user.open('#home', 'first', 'first');
    await user.click('#first', 'Next');
    await user.seesFocus('#second[state=open] #name');
    await user.seesText('#shown', 'second');
  });

  it('stays closed when the app clears its state in a transition', async () => {
    await user.open('#home', 'slow', 'slow');
    await user.press('Escape');
    await user.seesText('#shown', '');
    await user.seesNo('#slow[state]');
    assert.equal(await user.reads('#openings'), '1');
  });

  it('opens again when the app leaves its state as true', async () => {
    await user.open('#home', 'stubborn', 'stubborn');
    await user.press('Escape');
    await user.seesText('#openings', '2');
    await user.seesPopup('stubborn');
  });

  it('leaves the page in sight while its content loads, and then focuses it', async () => {
    await user.click('#home', 'lazy');
    await user.seesText('#openings', '1');
    assert.ok(await user.browser.evaluate(() => document.querySelector('#shown').checkVisibility()));
    await user.browser.evaluate(() => window.finishLoading());
    await user.seesFocus('#loaded');
  });

  it('renders the tag that it is given', async () => {
    await user.click('#home', 'renamed');
    await user.seesFocus('my-popup[state=open] #other');
    await user.press('Escape');
    await user.seesText('#shown', '');
  });

  it("usePopup's popup outlasts the clean-up that strict mode rehearses", async () => {
    await user.open('#home', 'asking');
    await user.click('app-popup[open]', 'Answer');
    await user.seesText('output', 'answered');
  });
}

/** @param {import('./app-visitor.js').AppVisitor} user */
function bareTag(user) {
  it('binds the bare tag with props and a lower-case handler', async () => {
    await user.open('#home', 'bare', 'bare');
    await user.press('Escape');
    await user.seesText('#shown', '');
  });
}

if (chosenApps().some(({ name }) => name === 'react')) {
  for (const stack of [stacks.oldest, stacks.newest]) {
    const title = `React ${versionOf('react', stack)}`;
    describeApp(`${title}'s binding`, { build: () => bundleApp('react-binding.jsx', stack) }, bindingContract);
    describeApp(`${title}, hydrated`, { build: () => bundleApp('react-cases.jsx', stack) }, (user) => {
      reactCases(user);
      if (stack === stacks.newest) bareTag(user);
    });
  }
}
