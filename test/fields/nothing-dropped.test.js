import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { chooseAsync, formAsync, PopupController, promptAsync } from '../../src/index.js';
import { FakePopupService } from '../../src/testing.js';
import { accessibilityTree } from '../support/accessibility-tree.js';
import { click, press, supports, type } from '../support/input.js';
import { addStyle, current, focused, itIf, mount, rejection, shown, until } from '../support/page.js';
import { alerts, clickButton, inPopup } from '../support/presets.js';

/** Puts text on the clipboard with real keys. */
async function copy(text) {
  const { source } = mount('<textarea id="source"></textarea>');
  source.value = text;
  await click(source);
  for (const key of ['Control+a', 'Control+c']) await press(key);
}

async function pasteAndConfirm() {
  await shown();
  await press('Control+v');
  await until(() => focused().value !== '');
  await clickButton('OK');
}

describe('validate', () => {
  for (const reason of [undefined, null, '', { message: '' }]) {
    it(`refuses the value if it rejects with ${JSON.stringify(reason)}`, async () => {
      promptAsync('Name?', { initial: 'Ada', validate: () => Promise.reject(reason) });
      await clickButton('OK');
      await until(() => !current() || alerts().length > 0);
      expect(alerts()).to.have.length(1);
    });
  }

  it('makes each field be read a fixed number of times, however many there are', async () => {
    const readsAmong = async (count) => {
      const fields = Array.from({ length: count }, (_, index) => [`f${index}`, { validate: () => true }]);
      const answer = formAsync('Many', Object.fromEntries(fields));
      await shown();
      let reads = 0;
      Object.defineProperty(inPopup('input'), 'value', { get: () => String(++reads) });
      await press('Enter');
      await answer;
      return reads;
    };
    expect(await readsAmong(30)).to.equal(await readsAmong(3));
  });
});

describe('text that is too long', () => {
  for (const kind of ['password', 'text', 'multiline']) {
    it(`is kept whole in a ${kind} field, and refused with the reason`, async () => {
      await copy('correct-horse-battery');
      promptAsync('Secret?', { type: kind, maxLength: 12 });
      await pasteAndConfirm();
      expect([focused().value, ...alerts()]).to.eql(['correct-horse-battery', 'Maximum number of characters: 12.']);
    });
  }
});

describe('a number field', () => {
  for (const cells of ['12\t345', '12\n345\n']) {
    it(`refuses the two cells ${JSON.stringify(cells)}`, async () => {
      await copy(cells);
      promptAsync('How many?', { type: 'number' });
      await pasteAndConfirm();
      expect([focused().value, ...alerts()]).to.eql(['12\t345', 'Enter a number.']);
    });
  }

  it('takes one cell with the line break that a spreadsheet adds', async () => {
    await copy('12 345\n');
    const answer = promptAsync('How many?', { type: 'number' });
    await pasteAndConfirm();
    expect(await answer).to.equal(12345);
  });
});

for (const [kind, text] of Object.entries({ url: 'https://a.example/', email: 'a@b.example' })) {
  it(`the spaces around a typed ${kind} are neither checked nor returned`, async () => {
    const answer = promptAsync('Where?', { type: kind, pattern: '\\S+', maxLength: text.length });
    await shown();
    await type(` ${text} `);
    await press('Enter');
    expect(current() ? alerts() : await answer).to.equal(text);
  });
}

describe('a call is refused by name', () => {
  const node = document.createElement('b');
  const radio = (choices) => ({ who: { type: 'radio', choices } });
  for (const [fields, message] of [
    [new Map([['name', {}]]), /cannot be a Map.*Object\.fromEntries/],
    [Promise.resolve({ name: {} }), /cannot be a Promise/],
    [{ name: new Map() }, /"name" cannot be a Map/],
    [{ name: { validate: /a/ } }, /"name" cannot use \/a\/ as its validate/],
    [{ name: { hint: node } }, /"name" has a hint, which cannot be <b>/],
    [radio(new Set(['a'])), /a Set cannot be chosen from/],
    [radio([{ label: node, value: 1 }]), /choice's label cannot be <b>. Give a string/],
    [radio([{ label: 'a', hint: () => 'b', value: 1 }]), /choice's hint cannot be a function/],
    [radio([{ label: html`a`, choices: ['a'] }]), /group's label cannot be a template/],
  ]) {
    it(`with ${message.source}, by the fake service too`, async () => {
      for (const ask of [formAsync, new FakePopupService().formAsync]) {
        expect((await rejection(ask('Hi', fields))).message).to.match(message);
      }
    });
  }

  it('for an update with a validate that is no function', async () => {
    const controller = new PopupController();
    promptAsync('Name?', { controller });
    await shown();
    expect(() => controller.update({ validate: 'required' })).to.throw('"required" as its validate');
  });
});

describe('a press outside a modeless prompt', () => {
  for (const [typed, staysOpen] of [
    ['Ada', true],
    ['', false],
  ]) {
    it(staysOpen ? 'leaves it open with its text' : 'dismisses it while it is untouched', async () => {
      const answer = promptAsync('Name?', { modeless: true });
      await until(() => focused()?.localName === 'input');
      if (typed) await type(typed);
      await click({ x: 4, y: 200 });
      await press('Enter');
      expect(await answer).to.equal(staysOpen ? typed : null);
    });
  }
});

it('checkboxes, radios, sliders and line breaks can be seen under a reset with all: unset', async () => {
  addStyle('input, textarea { all: unset; display: revert }');
  formAsync('Hi', {
    agree: { type: 'checkbox' },
    one: { type: 'radio', choices: ['a'] },
    some: { type: 'select', multiple: true, choices: ['a'] },
    level: { type: 'range' },
    notes: { type: 'multiline' },
  });
  const inputs = [...(await shown()).querySelectorAll('input')];
  expect(inputs.map((input) => getComputedStyle(input).appearance)).to.eql(['auto', 'auto', 'auto', 'auto']);
  expect(getComputedStyle(inPopup('textarea')).whiteSpace).to.equal('pre-wrap');
});

it('a week can be typed in every engine', async () => {
  const answer = promptAsync('When?', { type: 'week' });
  await shown();
  await type(focused().type === 'week' ? '092030' : '2030-W09');
  await clickButton('OK');
  expect(await answer).to.equal('2030-W09');
});

describe("a choice's hint", () => {
  const choices = [{ label: 'Ann Lee', hint: 'Sales', value: 1 }];

  for (const role of ['button', 'checkbox']) {
    itIf(supports.cdp, 'only Chromium shows its accessibility tree', `describes a ${role}`, async () => {
      chooseAsync('Who?', choices, { multiple: role === 'checkbox' });
      await shown();
      const row = (await accessibilityTree()).find((node) => node.role === role && node.name === 'Ann Lee');
      expect(row.description).to.equal('Sales');
    });
  }

  it('follows the label in a select', async () => {
    promptAsync('Who?', { type: 'select', choices });
    expect((await shown()).querySelector('option').text).to.equal('Ann Lee (Sales)');
  });
});
