import { expect } from '@open-wc/testing';
import { chooseAsync, PopupController, promptAsync } from '../../src/index.js';
import { click, mouseDown, mouseMove, mouseUp, press } from '../support/input.js';
import { current, focused, shown, takeWarnings, until } from '../support/page.js';
import { alerts, clickButton, inPopup } from '../support/presets.js';

const chooseAgain = 'The list has changed. Choose again.';
const anns = (...values) => values.map((value) => ({ label: 'Ann Lee', value }));
const rows = () => [...current().querySelectorAll('.popup-choice')];
const prompt = (type) => (choices, options) => promptAsync('Who?', { type, choices, ...options });

class Opaque {
  #id;
  constructor(id) {
    this.#id = id;
  }
  is = (id) => id === this.#id;
}

/** Each kind of list, how to get to its second choice, and how to confirm. */
const kinds = {
  checkboxes: [(choices, options) => chooseAsync('Who?', choices, { multiple: true, ...options }), ['End', 'Space']],
  radios: [prompt('radio'), ['ArrowDown']],
  select: [prompt('select'), ['End']],
  buttons: [(choices, options) => chooseAsync('Who?', choices, options), ['End']],
};

for (const [name, [offer, keys]] of Object.entries(kinds)) {
  describe(`two people with one name, as ${name}`, () => {
    const confirm = () => (name === 'buttons' ? press('Enter') : clickButton('OK'));
    async function chooseSecondThenUpdate(before, after) {
      const controller = new PopupController();
      const answer = offer(before, { controller });
      await shown();
      for (const key of keys) await press(key);
      controller.update({ choices: after });
      return { answer: answer.then((value) => [value].flat()[0]) };
    }

    for (const [sign, before, after, place] of [
      ['id', anns({ id: 1, seen: 1 }, { id: 2, seen: 1 }), anns({ id: 1, seen: 2 }, { id: 2, seen: 2 }), 1],
      ['data', anns({ mail: 'a' }, { mail: 'b' }), anns({ mail: 'c' }, { mail: 'b' }, { mail: 'a' }), 1],
      [
        'hint',
        ['Sales', 'Legal'].map((hint) => ({ label: 'Ann Lee', hint, value: new Opaque(hint) })),
        ['Design', 'Sales', 'Legal'].map((hint) => ({ label: 'Ann Lee', hint, value: new Opaque(hint) })),
        2,
      ],
    ]) {
      it(`are told apart by their ${sign} after an update`, async () => {
        const { answer } = await chooseSecondThenUpdate(before, after);
        await confirm();
        expect(await answer).to.equal(after[place].value);
      });
    }

    it('are chosen from again if nothing tells them apart', async () => {
      const fetched = () => anns(new Opaque(1), new Opaque(2));
      const { answer } = await chooseSecondThenUpdate(fetched(), fetched());
      expect(current().textContent).to.include(chooseAgain);
      if (name !== 'buttons') expect(takeWarnings().join()).to.match(/"Ann Lee".*id property/);
      await confirm();
      expect(current().state).to.equal('open');
      if (name === 'select') await press('End');
      else if (name === 'buttons') await press('ArrowUp');
      else await click(rows()[1]);
      expect(alerts()).to.eql([]);
      await confirm();
      expect((await answer).is(2)).to.equal(true);
    });

    if (name === 'buttons') return;
    it('do not stand in for each other when the chosen one has gone', async () => {
      await chooseSecondThenUpdate(anns({ id: 1 }, { id: 2 }), anns({ id: 1 }, { id: 3 }));
      expect(name === 'select' ? inPopup('select').value : (inPopup(':checked')?.type ?? '')).to.equal('');
    });
  });
}

describe('an update with the same choices', () => {
  for (const multiple of [false, true]) {
    it(`keeps a press that is under way on a ${multiple ? 'checkbox' : 'button'}`, async () => {
      const controller = new PopupController();
      const answer = chooseAsync('Who?', anns({ id: 1 }, { id: 2 }), { multiple, controller });
      await shown();
      await mouseMove(rows()[1]);
      await mouseDown();
      const choices = anns({ id: 1 }, { id: 2 });
      controller.update({ choices });
      await mouseUp();
      if (multiple) await clickButton('OK');
      await until(() => !current());
      expect([await answer].flat()[0]).to.equal(choices[1].value);
    });
  }

  it('shows what the app has changed in them', async () => {
    const controller = new PopupController();
    const choices = anns(1, 2);
    chooseAsync('Who?', choices, { controller });
    await shown();
    choices[0].label = 'Ann Li';
    controller.update({ choices });
    expect(focused().textContent).to.equal('Ann Li');
  });
});
