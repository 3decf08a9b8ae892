import assert from 'node:assert/strict';
import { it } from 'node:test';

/**
 * The first example on the manual's pages for Vue and Svelte.
 * @param {import('./app-visitor.js').AppVisitor} user
 */
export function editNote(user) {
  it('mounts the content of a hydrated Popup only while it shows', async () => {
    await user.seesNo('#note input');
    await user.open('#note', 'Edit note');
    await user.seesFocus('#note input');
    await user.press('End');
    await user.type('!');
    await user.click('#note', 'Done');
    await user.seesNo('#note input');
    await user.open('#note', 'Edit note');
    assert.equal(await user.readsField('#note input'), 'Buy milk!');
  });
}
