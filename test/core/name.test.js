import { expect } from '@open-wc/testing';
import { accessibilityTree } from '../support/accessibility-tree.js';
import { supports } from '../support/input.js';
import * as page from '../support/page.js';

const long = `${'Many words. '.repeat(12)}The end.`;

describe('in the accessibility tree, a popup', () => {
  const dialogs = async () =>
    (await accessibilityTree())
      .filter(({ role }) => /dialog/.test(role))
      .map(({ role, name, description }) => [role, name, description]);
  const itReads = (title, test) => page.itIf(supports.cdp, 'the driver cannot read the tree', title, test);
  const cases = {
    'is named as the browser reads its header': [
      '<h2 slot="header"><img alt="Acme"> terms<i aria-hidden="true">★</i><i hidden>old</i></h2>',
      '',
      ['dialog', 'ariaLabelledByElements' in Element.prototype ? 'Acme terms' : 'terms★old', undefined],
    ],
    'takes aria-labelledby and aria-describedby': [
      '<h2 slot="header">No</h2><b id="a">One</b><b id="b">two</b><p id="c">More</p>',
      'aria-labelledby="a b" aria-describedby="c" label="No"',
      ['dialog', 'One two', 'More'],
    ],
    'takes aria-label': ['<h2 slot="header">No</h2>', 'aria-label="Yes"', ['dialog', 'Yes', undefined]],
    'with no title says all of a long text': [`<p>${long}</p>`, '', ['dialog', long.slice(0, 80), long]],
    'with no title says a short text once': [
      '<p id="a">Sure?</p>',
      'aria-describedby="a"',
      ['dialog', 'Sure?', undefined],
    ],
    'is an alertdialog when asked': ['<p>Sure?</p>', 'alertdialog', ['alertdialog', 'Sure?', undefined]],
  };
  for (const [title, [content, attributes, expected]] of Object.entries(cases)) {
    itReads(title, async () => {
      await page.openPopup(content, attributes);
      expect(await dialogs()).to.eql([expected]);
    });
  }

  itReads('follows a change of aria-labelledby', async () => {
    const { popup } = await page.openPopup('<b id="a">One</b><b id="b">Two</b>', 'aria-labelledby="a"');
    popup.setAttribute('aria-labelledby', 'b');
    await page.nextFrame();
    expect(await dialogs()).to.eql([['dialog', 'Two', undefined]]);
  });
});
