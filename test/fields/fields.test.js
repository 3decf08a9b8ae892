import { expect } from '@open-wc/testing';
import { formAsync, promptAsync } from '../../src/index.js';
import { press, type } from '../support/input.js';
import * as page from '../support/page.js';
import { alerts, clickButton, inPopup } from '../support/presets.js';

const { closeAll, current, mount, rejection, shown, takeWarnings } = page;
const askIn = (lang) => mount(`<p lang="${lang}"><button id="asker">Ask</button></p>`).asker.focus();

/** Types into a prompt and confirms. Gives the answer, or the error that keeps the popup open. */
async function enter(options, typed) {
  const answer = promptAsync('Value?', options);
  await shown();
  if (typed) await type(typed);
  await press('Enter');
  if (!current()) return { answer: await answer };
  expect(alerts()).to.eql([inPopup('.popup-input').validationMessage]);
  return { error: alerts()[0] };
}

describe('a number field', () => {
  for (const [lang, typed, answer] of [
    ['de', '12,50', 12.5],
    ['de', '1.234,5', 1234.5],
    ['de', '1,234', 1.234],
    ['en', '1,234', 1234],
    ['en', '12,50', 12.5],
    ['fr', '-1 234,5', -1234.5],
    ['ja', '１２．５', 12.5],
    ['ar', '١٢٫٥', 12.5],
  ]) {
    it(`reads ${typed} in ${lang} as ${answer}`, async () => {
      askIn(lang);
      expect(await enter({ type: 'number' }, typed)).to.eql({ answer });
    });
  }

  it('asks where two readings remain', async () => {
    askIn('de');
    expect(await enter({ type: 'number' }, '1.234')).to.eql({ error: 'Meinen Sie 1234 oder 1,234?' });
  });

  it('refuses what is no number, and does not lose it to the backdrop', async () => {
    expect(await enter({ type: 'number' }, '12 kg')).to.eql({ error: 'Enter a number.' });
    await page.clickBackdrop();
    expect(inPopup('input').value).to.equal('12 kg');
  });

  for (const rule of [{ min: 13 }, { max: 11 }, { min: 1, step: 2 }]) {
    it(`holds to ${JSON.stringify(rule)}, in the words of the browser's own field`, async () => {
      const native = Object.assign(document.createElement('input'), {
        type: 'number',
        step: 'any',
        ...rule,
        value: 12.5,
      });
      askIn('de');
      expect(await enter({ type: 'number', ...rule }, '12,5')).to.eql({ error: native.validationMessage });
    });
  }

  it("shows its initial value in the page's language, and steps as a spin button", async () => {
    askIn('de');
    const answer = formAsync('Hi', {
      free: { type: 'number', initial: 1.125, max: 3 },
      halves: { type: 'number', initial: 1, step: 0.5 },
    });
    const input = (await shown()).querySelector('[role=spinbutton]');
    const seen = [input.value];
    for (const key of ['ArrowDown', 'ArrowUp', 'ArrowUp', 'ArrowUp'])
      seen.push(await press(key).then(() => input.value));
    expect([seen, input.getAttribute('aria-valuenow')]).to.eql([['1,125', '0,125', '1,125', '2,125', '3'], '3']);
    for (const key of ['Tab', 'ArrowUp', 'Enter']) await press(key);
    expect(await answer).to.eql({ free: 3, halves: 1.5 });
  });
});

describe('a text field', () => {
  for (const [options, typed] of [
    [{ pattern: '[a-z0-9-]+' }, 'NOT OK!'],
    [{ pattern: '[\\w-.]+\\@x' }, 'a b@x'],
    [{ pattern: '[a-z-]|b' }, 'ab'],
    [{ pattern: '[a-z]+' }, 'A'],
    [{ minLength: 3, initial: 'a' }],
    [{ maxLength: 3, initial: 'abcd' }],
    [{ required: true }, '  '],
    [{ required: true, initial: '\u3000' }],
    [{ type: 'number' }, ' '],
  ]) {
    it(`refuses ${JSON.stringify(typed ?? options.initial)} with ${JSON.stringify(options)}`, async () => {
      expect(await enter(options, typed)).to.have.keys('error');
    });
  }

  for (const [options, answer] of [
    [{ pattern: '[a-z0-9-]+' }, 'ok-1'],
    [{ pattern: '[\\p{L}-]+' }, 'é-ß'],
    [{ pattern: '[a-z0-9-]+', minLength: 3 }, ''],
    [{ required: true, type: 'password' }, '  '],
    [{ required: true }, ' a '],
  ]) {
    it(`takes "${answer}" with ${JSON.stringify(options)}`, async () => {
      expect(await enter(options, answer)).to.eql({ answer });
    });
  }

  it('takes an initial value that was too short, once it is mended', async () => {
    const answer = promptAsync('Value?', { minLength: 3, initial: 'a' });
    await press('Enter');
    expect(alerts()).to.eql(['Minimum number of characters: 3.']);
    await type('abc');
    await press('Enter');
    expect(await answer).to.include('abc');
  });

  for (const pattern of ['[a-z', 'a)(b', '*']) {
    it(`refuses the pattern ${pattern} by name`, async () => {
      const { code, message } = await rejection(formAsync('Hi', { slug: { pattern } }));
      expect(code).to.equal('bad-source');
      expect(message).to.include(`"slug" has the pattern "${pattern}"`);
    });
  }
});

describe('what a field cannot use', () => {
  for (const [field, named] of [
    [{ type: 'date', initial: '2023-02-29' }, '"2023-02-29" as its initial'],
    [{ type: 'date', min: '31.12.2030' }, '"31.12.2030" as its min'],
    [{ type: 'number', initial: 'ten' }, '"ten" as its initial'],
    [{ type: 'number', step: 0 }, '0 as its step'],
    [{ type: 'select', choices: [1, 2], initial: '2' }, '"2" as its initial'],
    [{ type: 'checkbox', initial: 'false' }, '"false" as its initial'],
    [{ initial: 'a\nb' }, 'multiline'],
    [{ maxLength: -1 }, '-1 as its maxLength'],
    [{ min: 3 }, '"min". Its type, text,'],
    [{ type: 'multiline', pattern: 'a' }, '"pattern". Its type, multiline,'],
    [{ requird: true }, '"requird". Did you mean "required"?'],
    [{ value: 'a' }, '"value". Use "initial".'],
  ]) {
    it(`is named in one warning: ${JSON.stringify(field)}`, async () => {
      formAsync('Hi', { mine: field });
      await shown();
      const warnings = takeWarnings();
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include('"mine"').and.include(named);
    });
  }
});

describe("a field's name", () => {
  it("may be that of any of a form's properties", async () => {
    const names = ['constructor', 'toString'];
    for (const name in document.createElement('form')) names.push(name);
    const fields = Object.fromEntries(names.map((name) => [name, { initial: name }]));
    const failures = [new Error('Once more')];
    const answer = formAsync('Hi', fields, { action: () => failures.length && Promise.reject(failures.pop()) });
    const popup = await shown();
    await press('Enter');
    expect(alerts()).to.eql(['Once more']);
    await clickButton('OK');
    expect(Object.entries(await answer)).to.eql(names.map((name) => [name, name]));
    await closeAll();
    expect([popup.childElementCount, page.temporarySheets().length]).to.eql([0, 0]);
  });
});

describe('confirming', () => {
  for (const [how, confirm] of [
    ['a click', () => clickButton('OK')],
    ['Enter in a field', () => press('Enter')],
    ['Enter on the button', () => (inPopup('[type=submit]').focus(), press('Enter'))],
  ]) {
    it(`by ${how} is no submit event for the page`, async () => {
      const heard = [];
      const hear = ({ type }) => heard.push(type);
      addEventListener('submit', hear, true);
      page.afterTest(() => removeEventListener('submit', hear, true));
      const answer = promptAsync('Name?', 'Ada');
      await shown();
      await confirm();
      expect([await answer, heard]).to.eql(['Ada', []]);
    });
  }
});
