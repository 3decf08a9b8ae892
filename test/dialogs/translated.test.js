import { expect } from '@open-wc/testing';
import { promptAsync, withLoaderAsync } from '../../src/index.js';
import { press, type } from '../support/input.js';
import { current, shown, until } from '../support/page.js';
import { alerts, inPopup } from '../support/presets.js';

/** Does what a browser's translation does: each text node gives way to a `<font>` element. */
function translate(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts) {
    text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data.toUpperCase() }));
  }
}

describe('on a page that the browser has translated', () => {
  it('the loader shows each new message, and keeps the translation of one that stays', async () => {
    const task = async ({ progress }) => {
      await until(current);
      return [[undefined, 'One'], [0.5, 'Two'], [0.6], [undefined, 'Three']].map((step) => {
        translate(current());
        progress(...step);
        return [inPopup('[role=status]').textContent, inPopup('progress')?.value];
      });
    };
    expect(await withLoaderAsync(task, { delay: 0, minDuration: 0 })).to.eql([
      ['One', undefined],
      ['Two', 0.5],
      ['TWO', 0.6],
      ['Three', undefined],
    ]);
  });

  it('a prompt shows each new error', async () => {
    promptAsync('Name?', { title: 'Hi', validate: (name) => `Not ${name}` });
    await shown();
    for (const [typed, error] of [
      ['a', 'Not a'],
      ['b', 'Not ab'],
    ]) {
      translate(current());
      await type(typed);
      await press('Enter');
      expect(alerts()).to.eql([error]);
    }
  });
});
