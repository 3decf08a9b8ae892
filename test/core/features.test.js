import { expect } from '@open-wc/testing';
import { whileOnTop } from '../../src/core/showing/behaviour.js';
import { registerFeature } from '../../src/core/features.js';
import * as page from '../support/page.js';

describe('a behaviour that a feature adds', () => {
  let log;
  const logged = (name) => (context, signal) => {
    if (context.popup.id !== 'popup') return;
    log.push(`${name} starts`);
    signal.addEventListener('abort', () => log.push(`${name} stops`));
  };
  before(() => {
    registerFeature({ name: 'log', behaviours: [logged('open'), whileOnTop(logged('top'))] });
  });
  beforeEach(() => (log = []));

  it('runs until the dismissal, or only while its popup is on top', async () => {
    const { popup } = await page.openPopup();
    const { other } = page.mount('<app-popup id="other" when-busy="stack">Hi</app-popup>');
    expect(log.splice(0)).to.eql(['open starts', 'top starts']);
    await page.open(other);
    expect(log.splice(0)).to.eql(['top stops']);
    other.dismiss();
    expect(log.splice(0)).to.eql(['top starts']);
    popup.dismiss();
    expect(log).to.eql(['top stops', 'open stops']);
  });

  it('keeps running when the popup turns into a sheet', async () => {
    const { popup } = await page.openPopup();
    popup.sheet = true;
    await page.until(() => Math.round(page.boxOf(popup).bottom) === innerHeight);
    expect(log).to.eql(['open starts', 'top starts']);
  });
});
