// The directives and `injectPopup`, on the oldest Angular with zone.js and on the newest without it.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { chosenApps } from './apps.js';
import { bindingContract } from './binding-contract.js';
import { describeApp } from './describe-app.js';
import { bundleApp, stacks, versionOf } from './stacks.js';

/** @param {import('./app-visitor.js').AppVisitor} user */
function angularCases(user) {
  it("binds a tag of the app's own, reads plain attributes, and keeps its content up to date", async () => {
    await user.click('#home', 'Renamed');
    await user.seesFocus('my-popup[state=open] #clicks');
    assert.equal(await user.browser.evaluate(() => document.querySelector('my-popup').closeButton), true);
    await user.press('Enter');
    await user.seesText('#clicks', '1');
    await user.press('Escape');
    await user.seesText('#renamed-state', 'false');
    await user.seesNo('#clicks');
  });

  it('says what to do about a popupContent that is in no popup', async () => {
    const message = await user.browser.evaluate(() => window.showMisplaced().catch((error) => error.message));
    assert.match(message, /not inside a popup.*add PopupDirective/);
    // With zone.js, Angular logs the error too.
    const others = (await user.takeComplaints()).filter((text) => !text.includes(message));
    assert.deepEqual(others, []);
  });
}

if (chosenApps().some(({ name }) => name === 'angular')) {
  for (const [stack, file] of [
    [stacks.oldest, 'angular-binding-zone.mjs'],
    [stacks.newest, 'angular-binding.mjs'],
  ]) {
    const title = `Angular ${versionOf('@angular/core', stack)}'s binding`;
    describeApp(title, { build: () => bundleApp(file, stack) }, (user) => {
      bindingContract(user);
      angularCases(user);
    });
  }
}
