// What every small app under versions/apps/ must pass. A component is offered by a button with its name. One that works
// has a button "Answer", which dismisses with its prop `Hello` and `Ada` from the app's context.
import assert from 'node:assert/strict';
import { it } from 'node:test';

/** @typedef {import('./app-visitor.js').AppVisitor} AppVisitor */

const finishLoading = (user) => user.browser.evaluate(() => window.finishLoading());

async function answer(user) {
  await user.clickOn('app-popup[open] button');
  await user.seesText('output', 'Hello, Ada');
  await user.seesNo('popup-host app-popup');
}

/** @param {AppVisitor} user */
export function boundTag(user) {
  it('binds the tag: closed at first, by its anchor, and open again after each ending', async () => {
    await user.sees('#menu:not([open])');
    await user.open('#home', 'Open menu', 'menu');
    await user.seesBelow('#menu', '#menu-button', 240);
    await user.click('#menu', 'Pick');
    await user.seesText('output', 'picked');
    await user.seesNoPopup();
    await user.open('#home', 'Open menu', 'menu');
    await user.press('Escape');
    await user.seesText('output', 'escape');
  });
}

/**
 * @param {AppVisitor} user
 * @param {Record<'ready' | 'loading' | 'throwing' | 'failingToLoad', string[]>} names
 */
export function components(user, { ready, loading, throwing, failingToLoad }) {
  for (const name of ready) {
    it(`${name}: has its props, its context and dismiss`, async () => {
      await user.open('nav', name);
      await answer(user);
    });
  }

  it('a modeless component leaves the page usable, and outlasts a modal one', async () => {
    await user.open('nav', 'Modeless');
    await user.click('nav', 'Plain');
    await user.sees('app-popup[state=open]:not(.panel)');
    await user.press('Escape');
    await user.seesText('output', 'escape');
    await user.seesNo('popup-host app-popup:not(.panel)');
    await answer(user);
  });

  for (const name of loading) {
    it(`${name}: shows, with focus, once it has loaded`, async () => {
      await user.open('nav', name);
      await finishLoading(user);
      await user.seesFocus('app-popup[open] button');
      await answer(user);
    });

    it(`${name}: can be left while it loads, and shown afterwards`, async () => {
      await user.open('nav', name);
      await user.press('Escape');
      await user.seesText('output', 'escape');
      await user.seesNoPopup();
      await finishLoading(user);
      await user.open('nav', name);
      await answer(user);
    });
  }

  for (const name of [...throwing, ...failingToLoad]) {
    it(`${name}: rejects, and the next popup shows`, async () => {
      await user.click('nav', name);
      await finishLoading(user);
      await user.seesText('output', 'Rejected: Broken');
      await user.seesNoPopup();
      // React and Angular log such an error themselves.
      const others = (await user.takeComplaints()).filter((text) => !/Broken|The above error/.test(text));
      assert.deepEqual(others, []);
      await user.open('nav', 'Plain');
      await answer(user);
    });
  }
}
