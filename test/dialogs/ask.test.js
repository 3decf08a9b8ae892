import { expect } from '@open-wc/testing';
import { askAsync, chooseAsync } from '../../src/index.js';
import { click, press } from '../support/input.js';
import * as page from '../support/page.js';
import { alerts, buttonNamed, clickButton, inPopup } from '../support/presets.js';

const discard = { label: 'Discard', value: 'discard', destructive: true };
const textsOf = (selector) => [...page.current().querySelectorAll(selector)].map((node) => node.textContent.trim());

describe('askAsync', () => {
  it('has exactly the buttons given, in their order, and Tab goes through them so', async () => {
    const answer = askAsync('Save?', [{ label: 'Save', value: 'save', primary: true }, discard, 7]);
    await page.shown();
    expect(textsOf('button')).to.eql(['Save', 'Discard', '7']);
    await press('Tab');
    await press('Tab');
    await press('Space');
    expect(await answer).to.equal(7);
  });

  for (const value of [false, 0, '', undefined, { id: 1 }]) {
    it(`gives ${JSON.stringify(value)} as it was given`, async () => {
      const answer = askAsync('Save?', [{ label: 'No', value }, 'Yes']);
      await clickButton('No');
      expect(await answer).to.equal(value);
    });
  }

  for (const [way, backOut] of Object.entries({
    Escape: () => press('Escape'),
    'the backdrop': page.clickBackdrop,
    'the close button': () => click(page.partOf(page.current(), 'close')),
  })) {
    it(`gives null for ${way}`, async () => {
      const answer = askAsync('Save?', [{ label: 'No', value: false }], { closeButton: true });
      await page.shown();
      await backOut();
      expect(await answer).to.equal(null);
    });
  }

  it('starts on the last button that is neither destructive nor disabled', async () => {
    const answer = askAsync('Save?', ['Later', 'Save', { label: 'Send', value: 1, disabled: true }, discard]);
    await page.shown();
    await press('Enter');
    expect(await answer).to.equal('Save');
  });

  it('lets no stray Enter press its only, destructive button', async () => {
    const answer = askAsync('Discard?', [discard]);
    await page.shown();
    await press('Enter');
    await press('Escape');
    expect(await answer).to.equal(null);
  });

  it('spins the pressed button alone, takes no other answer meanwhile, and shows its error', async () => {
    const work = Promise.withResolvers();
    const calls = [];
    const buttons = [{ label: 'Save', value: 1, action: () => work.promise }, { label: 'Keep', value: 1 }, discard];
    const answer = askAsync('Save?', buttons, { action: (value) => calls.push(value) });
    await clickButton('Save');
    expect(textsOf('button[aria-busy=true]')).to.eql(['Save']);
    await clickButton('Discard');
    await press('Escape');
    work.reject(new Error('The disk is full.'));
    await page.until(() => alerts().length);
    expect([alerts(), textsOf('button[aria-busy=true]'), calls]).to.eql([['The disk is full.'], [], []]);
    await clickButton('Discard');
    expect([await answer, calls]).to.eql(['discard', ['discard']]);
  });

  it("shows the guard the button's value, and runs no action that it refuses", async () => {
    const seen = [];
    const beforeDismiss = ({ result }) => seen.push(result) > 1;
    const answer = askAsync('Save?', [{ ...discard, action: () => seen.push('action') }, 'Save'], { beforeDismiss });
    await clickButton('Discard');
    await clickButton('Save');
    expect([await answer, seen]).to.eql(['Save', ['discard', 'Save']]);
  });

  for (const [buttons, named] of [
    [[], 'Give at least one'],
    [undefined, 'cannot be undefined'],
    ['Save', 'cannot be "Save"'],
    [['Save', null], 'null is no button'],
    [[' '], '" " is no button'],
    [[{ text: 'Save' }], 'Give text or { label, value }'],
    [[{ label: 'Save', value: 1, action: 'save' }], '"save" as its action'],
  ]) {
    it(`refuses the buttons ${JSON.stringify(buttons)}`, async () => {
      const { code, message } = await page.rejection(askAsync('Save?', buttons));
      expect(code).to.equal('bad-source');
      expect(message).to.include(named);
      expect(page.current() === null).to.equal(true);
    });
  }

  it('warns of a second primary button, an unknown property and an unknown icon, and still asks', async () => {
    askAsync('Save?', [
      { label: 'A', value: 1, primary: true, icon: 'disk' },
      { label: 'B', value: 2, primary: true, handler() {} },
    ]);
    await page.shown();
    page.expectFocus(buttonNamed('A'));
    expect(page.takeWarnings().join()).to.include('"B"').and.include('handler').and.include('"disk" is no icon');
  });
});

it('a Cancel that was refused does not spin for a later choice', async () => {
  const beforeDismiss = ({ result }) => result !== undefined;
  chooseAsync('Which?', ['Tea'], { beforeDismiss, action: () => new Promise(() => {}) });
  await clickButton('Cancel');
  await click(inPopup('.popup-choice'));
  expect(textsOf('[aria-busy=true]')).to.eql(['Tea']);
});
