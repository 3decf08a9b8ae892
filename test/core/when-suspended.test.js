import { expect } from '@open-wc/testing';
import { confirmAsync, setPopupDefaults } from '../../src/index.js';
import { press } from '../support/input.js';
import * as page from '../support/page.js';

/** Stacks a question on a popup, and says whether the popup can still be seen. */
async function staysInSight(attributes, options) {
  const { popup, field } = await page.openPopup('<input id="field">', attributes);
  confirmAsync('Discard changes?', { whenBusy: 'stack', ...options });
  await page.shown();
  const isSeen = page.isSeen(field);
  field.focus();
  expect([popup.state, page.focused() === field]).to.eql(['suspended', false]);
  await press('Escape');
  await page.until(() => popup.state === 'open' && page.isSeen(field));
  return isSeen;
}

describe('when-suspended', () => {
  const cases = [
    ['', false],
    ['sheet', false],
    ['drawer', true],
    ['drawer sheet', false],
    ['when-suspended="dim"', true],
    ['drawer when-suspended="hide"', false],
    ['', true, { anchor: 'field' }],
    ['when-suspended="hide"', false, { anchor: 'field' }],
  ];
  for (const [attributes, expected, options] of cases) {
    it(`${expected ? 'dims' : 'hides'} <app-popup ${attributes}>${options ? ' that holds the anchor' : ''}`, async () => {
      expect(await staysInSight(attributes, options)).to.equal(expected);
    });
  }

  it('can be a default', async () => {
    page.afterTest(setPopupDefaults({ whenSuspended: 'dim' }));
    expect(await staysInSight('')).to.equal(true);
  });
});
