import { expect } from '@open-wc/testing';
import { chooseAsync, PopupController } from '../../../src/index.js';
import { deferred } from '../../support/deferred.js';
import { cdp, click, mouseDown, mouseMove, mouseUp, press, supports, type } from '../../support/input.js';
import * as page from '../../support/page.js';
import {
  activeLabel,
  optionLabels,
  optionNamed,
  optionRows,
  pickerStatus,
  untilOptions,
} from '../../support/picker.js';
import { alerts, clickButton, inPopup } from '../../support/presets.js';

const { current, focused, shown, takeWarnings, until } = page;
const pick = (choices, options) => chooseAsync('Assign to', choices, { search: true, ...options });
const anns = (...values) => values.map((value) => ({ label: 'Ann Lee', value }));
const people = [
  { label: 'Zoë Müller', hint: 'Sales', value: 1 },
  { label: 'Łukasz Strauß', hint: 'Legal', value: 2 },
  { label: 'Ann Lee', hint: 'Sales', value: 3 },
];

async function retype(text) {
  await press('Control+a');
  await (text ? type(text) : press('Backspace'));
}

describe('a picker', () => {
  it('finds the typed words anywhere in a label or hint, whatever their case and accents', async () => {
    pick([...people, 'कम', 'काम', 'שָׁלוֹם']);
    await shown();
    for (const [query, expected] of [
      ['MULL zoe', ['Zoë Müller']],
      ['lukasz strauss', ['Łukasz Strauß']],
      ['ale', ['Zoë Müller', 'Ann Lee']],
      [' sales lee ', ['Ann Lee']],
      ['काम', ['काम']],
      ['שלום', ['שָׁלוֹם']],
      ['.*', []],
    ]) {
      focused().value = query.slice(0, -1); // Not every driver can type every letter.
      if (/[ -~]$/.test(query)) await type(query.at(-1));
      else {
        focused().value = query;
        await press('Space');
      }
      expect(optionLabels(), query).to.eql(expected);
      expect(pickerStatus()).to.equal(expected.length ? `Results: ${expected.length}` : 'No results.');
    }
  });

  it('keeps focus in the field while arrows pass over headings and disabled choices', async () => {
    const answer = pick(['a', { label: 'More', choices: [{ label: 'b', value: 'b', disabled: true }, 'c', 'd'] }]);
    await shown();
    const stops = [];
    for (const key of ['ArrowUp', 'ArrowDown', 'ArrowDown', 'PageDown', 'Home', 'End']) {
      await press(key);
      stops.push(activeLabel());
    }
    expect(stops).to.eql(['d', 'a', 'c', 'd', 'a', 'd']);
    await click(optionNamed('b'));
    expect(focused().getAttribute('role')).to.equal('combobox');
    await press('Enter');
    expect(await answer).to.equal('d');
  });

  it('prefers the label that was typed in full, and chooses nothing while nothing matches', async () => {
    const answer = pick(['Nigeria', 'Niger']);
    await shown();
    await type('nigerx');
    for (const key of ['Enter', 'Backspace', 'Enter']) await press(key);
    expect(await answer).to.equal('Niger');
  });

  it('shows strings as text, and takes a click', async () => {
    const answer = pick([{ label: '<b>x</b>', hint: '<i>y</i>', value: 0 }]);
    await shown();
    await click(optionNamed('<b>x</b>'));
    expect(await answer).to.equal(0);
  });

  it('filters choices that come late by what was typed meanwhile', async () => {
    const late = deferred();
    const answer = pick(late.promise);
    await shown();
    await type('ann');
    await press('Enter');
    expect(pickerStatus()).to.equal('Loading…');
    late.resolve(people);
    await untilOptions('Ann Lee');
    await press('Enter');
    expect(await answer).to.equal(3);
  });

  it('keeps the query when its action fails, and takes nothing while that runs', async () => {
    const saving = deferred();
    const tried = [];
    const answer = pick(people, { action: (value) => (tried.push(value) === 1 ? saving.promise : undefined) });
    await shown();
    await type('sales');
    for (const key of ['Enter', 'x', 'ArrowDown', 'Enter']) await press(key);
    saving.reject(new Error('Offline'));
    await until(() => alerts().includes('Offline'));
    expect(focused().value).to.equal('sales');
    for (const key of ['ArrowDown', 'Enter']) await press(key);
    expect([await answer, tried]).to.eql([3, [1, 3]]);
  });

  page.itIf(supports.cdp, 'the driver has no input method', 'leaves Enter and Escape to an input method', async () => {
    const answer = pick(['ann', 'bob']);
    await shown();
    for (const key of ['Enter', 'Escape']) {
      await cdp('Input.imeSetComposition', { text: 'b', selectionStart: 1, selectionEnd: 1 });
      await press(key);
      expect(current()?.state).to.equal('open');
    }
    await cdp('Input.insertText', { text: 'o' });
    await press('Enter');
    expect(await answer).to.equal('bob');
  });

  it("is dismissed by one Escape, which another library's dialog beneath does not hear", async () => {
    const { beneath, opener } = page.mount('<div id="beneath" role="dialog"><button id="opener">Open</button></div>');
    const heard = [];
    const listener = ({ key }) => heard.push(key);
    document.addEventListener('keydown', listener);
    page.afterTest(() => document.removeEventListener('keydown', listener));
    await click(opener);
    const answer = pick(people);
    await shown();
    await type('a');
    await press('Escape');
    expect([await answer, heard, beneath.isConnected]).to.eql([null, ['a'], true]);
  });
});

describe('a picker with multiple', () => {
  it("keeps ticks through every query, and answers in the list's order", async () => {
    const answer = pick(people, { multiple: true, initial: [2] });
    await shown();
    await type('ann');
    await press('Enter');
    await retype('zo');
    await click(optionNamed('Zoë Müller'));
    await retype('');
    expect(optionRows().map((row) => row.getAttribute('aria-selected'))).to.eql(['true', 'true', 'true']);
    expect(inPopup('.popup-picker-count').textContent).to.equal('Selected: 3');
    await page.clickBackdrop();
    await press('Control+Enter');
    expect(await answer).to.eql([1, 2, 3]);
  });

  it('wants a tick if it is required, and warns of an initial value that it does not offer', async () => {
    const answer = pick(people, { multiple: true, required: true, initial: [9] });
    await clickButton('OK');
    expect([alerts().length, takeWarnings().join().includes('9 as its initial')]).to.eql([1, true]);
    await press('Enter');
    expect(alerts()).to.eql([]);
    await clickButton('OK');
    expect(await answer).to.eql([1]);
  });
});

describe("an update of a picker's choices", () => {
  for (const multiple of [false, true]) {
    const takeSecond = multiple ? ['ArrowDown', 'Enter'] : ['ArrowDown'];
    const confirm = multiple ? 'Control+Enter' : 'Enter';
    const kind = multiple ? 'checked' : 'active';

    it(`keeps the query and the ${kind} person`, async () => {
      const controller = new PopupController();
      const answer = pick(anns({ id: 1 }, { id: 2 }), { multiple, controller });
      await shown();
      for (const key of ['n', ...takeSecond]) await press(key);
      const choices = ['Bob', ...anns({ id: 3 }, { id: 1 }, { id: 2 })];
      controller.update({ choices });
      expect(optionLabels()).to.have.length(3);
      await press(confirm);
      expect([await answer].flat()[0]).to.equal(choices[3].value);
    });

    it(`asks again if it cannot tell who was ${kind}`, async () => {
      const controller = new PopupController();
      pick(anns({}, {}), { multiple, controller });
      await shown();
      for (const key of takeSecond) await press(key);
      controller.update({ choices: anns({}, {}) });
      await press(confirm);
      expect([alerts(), takeWarnings().length]).to.eql([['The list has changed. Choose again.'], 1]);
    });
  }

  it('keeps a press that is under way', async () => {
    const controller = new PopupController();
    const answer = pick(anns({ id: 1 }, { id: 2 }), { controller });
    await shown();
    await mouseMove(optionRows()[1]);
    await mouseDown();
    const choices = anns({ id: 1 }, { id: 2 });
    controller.update({ choices });
    await mouseUp();
    await until(() => !current());
    expect(await answer).to.equal(choices[1].value);
  });
});
