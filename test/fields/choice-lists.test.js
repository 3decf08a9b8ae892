import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { chooseAsync, formAsync, PopupController, promptAsync } from '../../src/index.js';
import { deferred } from '../support/deferred.js';
import { click, press, type } from '../support/input.js';
import * as page from '../support/page.js';
import { alerts, clickButton, inPopup } from '../support/presets.js';

const { current, rejection, shown } = page;
const focusedText = () => (page.focused().closest('label') ?? page.focused()).textContent.trim();
const grouped = ['None', { label: 'Fruit', choices: ['Apple', 'Pear'] }, { label: 'Empty', choices: [] }, 'Other'];

/** Each way to offer choices, and the keys that take the last of them. */
const lists = {
  buttons: [(choices, options) => chooseAsync('Which?', choices, options), ['End', 'Enter']],
  checkboxes: [
    (choices, options) => chooseAsync('Which?', choices, { multiple: true, ...options }),
    ['End', 'Space', 'Enter'],
  ],
  select: [
    (choices, options) => promptAsync('Which?', { type: 'select', choices, ...options }),
    ['End', 'Tab', 'Tab', 'Enter'],
  ],
};
const radios = (choices, options) => promptAsync('Which?', { type: 'radio', choices, ...options });

describe('several choices', () => {
  it("keep their types and the list's order, however they were ticked", async () => {
    const answer = chooseAsync('Which?', [0, '0', { label: 'No', value: false }], { multiple: true, initial: [false] });
    await shown();
    for (const key of ['Home', 'Space', 'Enter']) await press(key);
    expect(await answer).to.eql([0, false]);
  });

  it('are one tab stop, with type-ahead, and count as typed input', async () => {
    const answer = chooseAsync('Which?', grouped, { multiple: true });
    await shown();
    await type('p');
    await click(page.focused());
    await press('Tab');
    expect(focusedText()).to.equal('Cancel');
    await page.clickBackdrop();
    await clickButton('OK');
    expect(await answer).to.eql(['Pear']);
  });

  it('may be none, unless they are required', async () => {
    const none = chooseAsync('Which?', ['a'], { multiple: true });
    await clickButton('OK');
    expect(await none).to.eql([]);
    await page.closeAll();
    const some = chooseAsync('Which?', ['a'], { multiple: true, required: true });
    await clickButton('OK');
    expect(alerts()).to.have.length(1);
    for (const key of ['Space', 'Enter']) await press(key);
    expect(await some).to.eql(['a']);
  });
});

describe('a list', () => {
  it('lets arrows pass from group to group', async () => {
    chooseAsync('Which?', grouped);
    await shown();
    const stops = [];
    for (let count = 0; count < 4; count++) {
      await press('ArrowDown');
      stops.push(focusedText());
    }
    expect(stops).to.eql(['Apple', 'Pear', 'Other', 'None']);
  });

  it('takes anything with a value for a choice', async () => {
    const answer = chooseAsync('Which?', [{ label: 'Menu', value: 1, choices: ['a'] }]);
    await clickButton('Menu');
    expect(await answer).to.equal(1);
  });

  it('shows icons, shares a node among choices, and warns once of a wrong one', async () => {
    const star = Object.assign(document.createElement('i'), { textContent: '★' });
    const icons = ['info', star, star, html`<b>+</b>`, 'tick', 'tick', undefined];
    chooseAsync(
      'Which?',
      icons.map((icon, value) => ({ label: `Row ${value}`, value, icon })),
    );
    const drawn = [...(await shown()).querySelectorAll('.popup-choice-icon')].map(
      (holder) => holder.firstElementChild?.localName ?? '',
    );
    expect(drawn).to.eql(['svg', 'i', 'i', 'b', '', '', '']);
    expect(page.takeWarnings().map((text) => text.includes('"tick"'))).to.eql([true]);
    await type('Row 2');
    expect(focusedText()).to.equal('★Row 2');
  });

  it('refuses a group that holds itself, or another', async () => {
    const group = { label: 'Loop', choices: [] };
    group.choices.push(group);
    expect((await rejection(chooseAsync('Which?', [group]))).message).to.match(/"Loop" holds itself.*only choices/);
    expect((await rejection(radios([{ label: 'Outer', choices: [group] }]))).message).to.include(
      'holds the group "Loop"',
    );
  });

  it('says when it is empty', async () => {
    chooseAsync('Which?', Promise.resolve([]));
    await shown();
    expect(focusedText()).to.equal('Nothing to choose from.');
  });
});

for (const [name, [offer, keys]] of Object.entries({ ...lists, radios: [radios] })) {
  describe(`choices as ${name}`, () => {
    const takeLast = async () => {
      if (keys) for (const key of keys) await press(key);
      else {
        const last = [...current().querySelectorAll('input')].at(-1);
        last.focus();
        for (const key of ['Space', 'Enter']) await press(key);
      }
    };

    it('may come late, and take no answer until then', async () => {
      const late = deferred();
      const answer = offer(late.promise);
      const popup = await shown();
      expect(focusedText()).to.equal('Loading…');
      inPopup('form').requestSubmit();
      expect(popup.state).to.equal('open');
      late.resolve(grouped);
      await page.until(() => focusedText().startsWith('None'));
      expect(alerts()).to.eql([]);
      await takeLast();
      expect([await answer].flat()).to.eql(['Other']);
    });

    it('reject the call if their promise does, even while it waits', async () => {
      const cause = new Error('Offline');
      chooseAsync('First', ['a']);
      const failure = rejection(offer(Promise.reject(cause)));
      await clickButton('a');
      const { code, message, cause: given } = await failure;
      expect([code, given, current() === null]).to.eql(['bad-source', cause, true]);
      expect(message).to.match(/"Offline".*fall back/);
    });

    it('still heed the signal, and ignore a promise that settles afterwards', async () => {
      const late = deferred();
      const stop = new AbortController();
      const failure = rejection(offer(late.promise, { signal: stop.signal }));
      const popup = await shown();
      stop.abort('Gone');
      expect(await failure).to.equal('Gone');
      await page.closeAll();
      late.resolve(['a']);
      await page.nextFrame();
      expect(popup.childElementCount).to.equal(0);
    });

    it('may be 10,000', async () => {
      const answer = offer(Array.from({ length: 10_000 }, (_, index) => index));
      await shown();
      await takeLast();
      expect([await answer].flat()).to.eql([9999]);
    });

    it('are refused above 20,000, in groups too, before any is read', async () => {
      const half = { label: 'Half', choices: new Array(10_001).fill({}) };
      for (const choices of [new Array(1e9), [half, half]]) {
        const { code, message } = await rejection(offer(choices));
        expect([code, message.includes('the limit is 20000')]).to.eql(['limit', true]);
      }
    });
  });
}

it('choices that arrive in a form leave focus and typed text alone', async () => {
  const late = deferred();
  const answer = formAsync('Hi', { name: {}, side: { type: 'radio', choices: late.promise, initial: 'b' } });
  await shown();
  await type('A');
  late.resolve(['a', 'b']);
  await type('da');
  await press('Enter');
  expect(await answer).to.eql({ name: 'Ada', side: 'b' });
});

it('choices that arrive for many fields at once draw the form once', async () => {
  const late = deferred();
  let draws = 0;
  const counted = {
    get label() {
      draws++;
      return 'Name';
    },
  };
  const selects = Array.from({ length: 10 }, (_, index) => [`f${index}`, { type: 'select', choices: late.promise }]);
  formAsync('Hi', { counted, ...Object.fromEntries(selects) });
  await shown();
  draws = 0;
  late.resolve(['a']);
  await page.until(() => inPopup('select').value === 'a');
  expect(draws).to.equal(1);
});

describe('an update of the choices', () => {
  it('keeps focus and ticks on those that remain, though they are new objects', async () => {
    const fetched = (...labels) => labels.map((label) => ({ label, value: { label } }));
    const controller = new PopupController();
    const answer = chooseAsync('Which?', fetched('a', 'b', 'c'), { multiple: true, controller });
    await shown();
    for (const key of ['Space', 'ArrowDown', 'Space']) await press(key);
    const choices = fetched('new', 'c', 'b');
    controller.update({ choices });
    expect(focusedText()).to.equal('b');
    await press('Enter');
    expect(await answer).to.have.members([choices[2].value]);
  });

  it('does not let another choice take the place of a selected one that has gone', async () => {
    const controller = new PopupController();
    const answer = promptAsync('Which?', { type: 'select', choices: ['a', 'b'], initial: 'b', controller });
    await shown();
    controller.update({ choices: ['a', 'c'] });
    await clickButton('OK');
    expect(alerts()).to.have.length(1);
    await type('c');
    await clickButton('OK');
    expect(await answer).to.equal('c');
  });

  it('wins over a promise that settles later', async () => {
    const slow = deferred();
    const controller = new PopupController();
    const answer = chooseAsync('Which?', slow.promise, { controller });
    await shown();
    controller.update({ choices: ['fresh'] });
    slow.resolve(['stale']);
    await press('Enter');
    expect(await answer).to.equal('fresh');
  });
});

it('a list that scrolls in a form is one tab stop', async () => {
  const choices = Array.from({ length: 30 }, (_, index) => index);
  formAsync('Hi', { name: {}, some: { type: 'select', multiple: true, choices }, one: { type: 'radio', choices } });
  await shown();
  const stops = [];
  for (let count = 0; count < 3; count++) {
    await press('Tab');
    stops.push(page.focused().type);
  }
  expect(stops).to.eql(['checkbox', 'radio', 'button']);
});
