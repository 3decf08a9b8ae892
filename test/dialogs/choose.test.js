import { expect } from '@open-wc/testing';
import { chooseAsync } from '../../src/index.js';
import { isEngineUpTo } from '../support/engine-version.js';
import { press, type } from '../support/input.js';
import * as page from '../support/page.js';
import { alerts, buttonNamed, clickButton } from '../support/presets.js';

const focusedText = () => page.focused().textContent.trim();
const choices = [
  { label: 'Erase', value: 'erase', destructive: true },
  'New Delhi',
  { label: 'Nowhere', value: 'nowhere', disabled: true },
  'New York',
  'École',
];

describe('choose', () => {
  for (const value of ['', 0, false, { id: 1 }]) {
    it(`gives ${JSON.stringify(value)} as it was chosen`, async () => {
      const answer = chooseAsync('Which?', ['Other', { label: '<i>This</i>', value }]);
      await clickButton('<i>This</i>');
      expect(await answer).to.equal(value);
    });
  }

  it('gives null for backing out', async () => {
    const answer = chooseAsync('Which?', choices);
    await clickButton('Cancel');
    expect(await answer).to.equal(null);
  });

  it('starts on a safe choice, and arrows pass over a disabled one and wrap around', async () => {
    const answer = chooseAsync('Which?', choices);
    const stops = [focusedText()];
    for (const key of ['ArrowDown', 'End', 'ArrowDown', 'ArrowUp', 'Home', 'Tab', 'Shift+Tab']) {
      await press(key);
      stops.push(focusedText());
    }
    expect(stops).to.eql(['New Delhi', 'New York', 'École', 'Erase', 'École', 'Erase', 'Cancel', 'Erase']);
    await press('Enter');
    expect(await answer).to.equal('erase');
  });

  for (const [typed, expected] of [
    ['new y', 'New York'],
    ['EC', 'École'],
    ['nn', 'New Delhi'],
    ['q', 'New Delhi'],
  ]) {
    it(`finds ${expected} when "${typed}" is typed`, async () => {
      chooseAsync('Which?', choices);
      await page.shown();
      await type(typed);
      expect(focusedText()).to.equal(expected);
    });
  }

  it('lays out only what is in view of 5,000 choices, and reaches any of them', async () => {
    const many = Array.from({ length: 5000 }, (_, index) => `Item ${index}`);
    const answer = chooseAsync('Which?', many, { initial: 'Item 2500' });
    await page.shown();
    const isInView = () => page.boxOf(page.focused()).top > 0 && page.boxOf(page.focused()).bottom < 600;
    await page.until(isInView);
    expect(focusedText()).to.equal('Item 2500');
    // Chromium 119 cannot say what it has skipped.
    if (CSS.supports('content-visibility', 'auto') && !isEngineUpTo('chromium', 119)) {
      expect(buttonNamed('Item 4000').checkVisibility({ contentVisibilityAuto: true })).to.equal(false);
    }
    await press('End');
    await page.until(isInView);
    await press('Space');
    expect(await answer).to.equal('Item 4999');
  });

  it('lets the user choose again when the action fails', async () => {
    const answer = chooseAsync('Which?', ['a', 'b'], {
      action: (value) => value === 'a' && Promise.reject('Sold out'),
    });
    await clickButton('a');
    expect(alerts()).to.eql(['Sold out']);
    await clickButton('b');
    expect(await answer).to.equal('b');
  });

  it('refuses what is not a list of choices', async () => {
    for (const list of ['abc', [{ name: 'x' }]]) {
      expect((await page.rejection(chooseAsync('Which?', list))).message).to.include('{ label, value }');
    }
  });
});
