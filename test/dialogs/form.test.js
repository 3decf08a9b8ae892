import { expect } from '@open-wc/testing';
import { formAsync, promptAsync } from '../../src/index.js';
import { cdp, click, press, supports, type } from '../support/input.js';
import * as page from '../support/page.js';
import { alerts, clickButton, inPopup } from '../support/presets.js';

const { current, expectFocus, rejection, shown, until } = page;
const field = (name) => inPopup(`[name="${name}"]`);

describe('prompt', () => {
  const cases = [
    ['replaces the suggestion with what is typed', 'old', ' <b> new ', ' <b> new '],
    ['gives an empty answer as it is', undefined, '', ''],
    ['gives 0 for a number', { type: 'number' }, '0', 0],
    ['takes fractions', { type: 'number' }, '-1.25', -1.25],
    ['keeps any script unchanged', { initial: 'e\u0301 שלום 👩‍👩‍👧 １２' }, '', 'e\u0301 שלום 👩‍👩‍👧 １２'],
    ['takes a password', { type: 'password' }, 'pa ss', 'pa ss'],
  ];
  for (const [title, options, typed, expected] of cases) {
    it(title, async () => {
      const answer = promptAsync('Value?', options);
      await shown();
      if (typed) await type(typed);
      await press('Enter');
      expect(await answer).to.equal(expected);
    });
  }

  it('gives null for backing out, and is labelled by its message', async () => {
    const answer = promptAsync('Name?', 'Ada');
    expect(document.getElementById(inPopup('input').getAttribute('aria-labelledby')).textContent).to.equal('Name?');
    await press('Escape');
    expect(await answer).to.equal(null);
  });

  it('takes Enter as a new line when multi-line, and Ctrl+Enter as the answer', async () => {
    const answer = promptAsync('Notes?', { type: 'multiline' });
    for (const key of ['a', 'Enter', 'b', 'Control+Enter']) await press(key);
    expect(await answer).to.equal('a\nb');
  });

  it('does not lose typed text to the backdrop, but goes when there is none', async () => {
    const answer = promptAsync('Name?');
    await type('A');
    await page.clickBackdrop();
    expect(inPopup('input').value).to.equal('A');
    await press('Backspace');
    await page.clickBackdrop();
    expect(await answer).to.equal(null);
  });

  page.itIf(supports.cdp, 'the driver has no input method', 'gives back what an input method composed', async () => {
    const answer = promptAsync('Name?');
    await shown();
    await cdp('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
    await cdp('Input.insertText', { text: '日本' });
    await press('Enter');
    expect(await answer).to.equal('日本');
  });
});

describe('form', () => {
  it('gives each kind of field its own type', async () => {
    const team = { id: 7 };
    const answer = formAsync('About you', {
      name: { label: 'Name' },
      mail: { type: 'email', initial: 'a@b.example', autocomplete: 'email' },
      age: { type: 'number', initial: 0 },
      pets: { type: 'number', required: false },
      born: { type: 'date', initial: '2000-02-29' },
      news: { type: 'checkbox' },
      team: { type: 'select', choices: ['none', { label: 'Seven', value: team }], initial: team },
      ['__proto__']: { initial: 'x' },
    });
    await shown();
    expect([field('mail').autocomplete, field('name').labels[0].textContent]).to.eql(['email', 'Name']);
    await type('Ada');
    field('news').focus();
    await press('Space');
    await clickButton('OK');
    expect(Object.entries(await answer)).to.eql(
      Object.entries({
        name: 'Ada',
        mail: 'a@b.example',
        age: 0,
        pets: null,
        born: '2000-02-29',
        news: true,
        team,
        ['__proto__']: 'x',
      }),
    );
  });

  it('shows a broken constraint at its field, goes there, and clears it on typing', async () => {
    formAsync('Hi', { first: {}, age: { type: 'number', min: 18, initial: 1 } });
    await press('Enter');
    const age = field('age');
    expectFocus(age);
    expect([age.ariaInvalid, alerts()]).to.eql(['true', [age.validationMessage]]);
    expect(document.getElementById(age.getAttribute('aria-describedby')).textContent).to.include('18');
    await type('9');
    expect([age.ariaInvalid, alerts()]).to.eql(['false', []]);
  });

  it('awaits validate, which sees the other fields and may fail', async () => {
    const check = Promise.withResolvers();
    let runs = 0;
    const fields = {
      a: { initial: 'x', validate: () => check.promise },
      b: { validate: (value, { a }) => value === a },
      c: { validate: () => Promise.reject(new Error('Offline')) },
    };
    formAsync('Hi', fields, { action: () => runs++ });
    await press('Enter');
    expect(current().busy).to.equal(true);
    check.resolve('Taken');
    await until(() => !current().busy);
    expect([alerts(), runs]).to.eql([['Taken', 'Check this value.', 'Offline'], 0]);
  });

  it('keeps the input when the action fails, and the retry gets the mended values', async () => {
    const tries = [];
    const action = async ({ password }) => {
      if (tries.push(password) === 1) throw new Error('Wrong password');
    };
    const answer = formAsync('Sign in', { user: { initial: 'ada' }, password: { type: 'password' } }, { action });
    await shown();
    await click(field('password'));
    await type('a');
    await press('Enter');
    expect(alerts()).to.eql(['Wrong password']);
    await type('b');
    await press('Enter');
    expect([await answer, tries]).to.eql([{ user: 'ada', password: 'ab' }, ['a', 'ab']]);
  });

  for (const [fields, named] of [
    [{ a: { type: 'colour' } }, '"colour"'],
    [[{ name: 'a' }], '"name"'],
    [null, 'null'],
    [{ a: { pattern: /x/ } }, 'pattern'],
    [{ a: { type: 'date', initial: new Date(0) } }, 'initial'],
    [{ a: 'Label' }, '"Label"'],
    [{ a: { type: 'select' } }, 'undefined'],
  ]) {
    it(`refuses the fields ${JSON.stringify(fields)}`, async () => {
      const { code, message } = await rejection(formAsync('Hi', fields));
      expect([code, message.includes(named), page.temporarySheets().length]).to.eql(['bad-source', true, 0]);
    });
  }
});
