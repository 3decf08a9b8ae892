import assert from 'node:assert/strict';
import { it } from 'node:test';

/**
 * The two whole components on the manual's page for React.
 * @param {import('./app-visitor.js').AppVisitor} user
 */
export function reactExamples(user) {
  it('opens a bound Popup again, with fresh content', async () => {
    await user.open('#note', 'Add a note');
    await user.seesFocus('#note textarea');
    await user.type('Milk');
    await user.click('#note', 'Done');
    await user.seesNo('#note textarea');
    await user.open('#note', 'Add a note');
    assert.equal(await user.readsField('#note textarea'), '');
  });

  it('takes the answer of an awaited component, and none after Escape', async () => {
    await user.open('#paint', 'White');
    await user.click('app-popup[state=open]', 'Green');
    await user.seesNoPopup();
    await user.open('#paint', 'Green');
    await user.press('Escape');
    await user.seesNoPopup();
    await user.seesText('#paint', 'Green');
  });
}
