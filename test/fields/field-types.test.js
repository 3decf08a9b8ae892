import { expect } from '@open-wc/testing';
import { formAsync, promptAsync } from '../../src/index.js';
import { deferred } from '../support/deferred.js';
import { isEngineUpTo } from '../support/engine-version.js';
import { cdp, click, press, supports, type } from '../support/input.js';
import * as page from '../support/page.js';
import { alerts, clickButton, inPopup } from '../support/presets.js';

const { current, rejection, shown, takeWarnings } = page;
const field = (name) => inPopup(`[name=${name}]`);

/** Puts files in a field, as the system's chooser does. No driver can work that window. */
function chooseFiles(input, ...files) {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
  for (const name of ['input', 'change']) input.dispatchEvent(new Event(name, { bubbles: true }));
}
const photo = new File(['x'], 'photo.png', { type: 'image/png' });
const notes = new File(['x'], 'Notes.TXT', { type: 'text/plain' });

describe('a field', () => {
  for (const [options, expected = options.initial] of [
    [{ type: 'search', initial: 'cats' }],
    [{ type: 'time', initial: '09:30' }],
    [{ type: 'time', initial: '09:30:15' }],
    [{ type: 'datetime-local', initial: '2030-12-31T23:59' }],
    [{ type: 'week', initial: '2026-W53' }],
    [{ type: 'month', initial: '2030-02' }],
    [{ type: 'month' }, ''],
    [{ type: 'color', initial: '#F80' }, '#ff8800'],
    [{ type: 'range', initial: 500, min: 200, max: 1000 }],
    [{ type: 'range', initial: 0.25, max: 1, step: 0.05 }],
    [{ type: 'radio', choices: ['0', 0], initial: 0 }],
    [{ type: 'file', multiple: true }, []],
    [{ initial: '  ab ', trim: true, pattern: '[a-z]+', maxLength: 2 }, 'ab'],
  ]) {
    it(`${JSON.stringify(options)} gives ${JSON.stringify(expected)}`, async () => {
      const answer = promptAsync('Value?', options);
      await clickButton('OK');
      expect(await answer).to.eql(expected);
    });
  }

  for (const [options, named] of [
    [{ type: 'time', initial: '25:00' }, '"25:00"'],
    [{ type: 'week', min: '2030-W53' }, '"2030-W53"'],
    [{ type: 'month', initial: '2030-13' }, '"2030-13"'],
    [{ type: 'color', initial: 'red' }, '"red"'],
    [{ type: 'range', initial: 101 }, 'from 0 to 100'],
    [{ type: 'file', accept: 'png' }, '"png"'],
    [{ type: 'radio', choices: ['a'], initial: 'b' }, '"b"'],
    [{ type: 'select', multiple: true, choices: ['a'], initial: 'a' }, 'an array'],
    [{ type: 'select', choices: [{ label: 'a', value: 1, icon: 'info' }] }, 'icons'],
    [{ type: 'range', trim: true }, '"trim"'],
  ]) {
    it(`warns once of ${JSON.stringify(options)}`, () => {
      promptAsync('Value?', options);
      expect(takeWarnings().map((text) => text.includes(named))).to.eql([true]);
    });
  }

  for (const [options, named] of [
    [{ type: 'slider' }, /"slider".*range/],
    [{ type: 'range', min: 200 }, /min of 200 and a max of 100/],
  ]) {
    it(`refuses ${JSON.stringify(options)}`, async () => {
      expect((await rejection(promptAsync('Value?', options))).message).to.match(named);
    });
  }

  it('is checked after it is trimmed', async () => {
    const answer = promptAsync('Name?', { trim: true, minLength: 3, inputMode: 'email' });
    await shown();
    await type(' ab');
    await press('Enter');
    expect([alerts(), inPopup('input').inputMode]).to.eql([['Minimum number of characters: 3.'], 'email']);
    await type('c ');
    await press('Enter');
    expect(await answer).to.equal('abc');
  });

  it('that is disabled is given back, but neither focused nor checked', async () => {
    const answer = formAsync('Hi', {
      id: { initial: 'x', minLength: 5, disabled: true, validate: () => false },
      side: { type: 'radio', choices: ['a'], disabled: true },
      name: {},
    });
    await shown();
    await type('Ada');
    await click(inPopup('[type=radio]'));
    await clickButton('OK');
    expect(await answer).to.eql({ id: 'x', side: null, name: 'Ada' });
  });

  it("takes the app's classes in place of ours", async () => {
    const classes = { input: 'box wide', label: 'caption', error: 'wrong' };
    formAsync('Hi', { name: { required: true }, level: { type: 'range' } }, { classes });
    await clickButton('OK');
    const parts = [field('name'), field('level'), inPopup('label'), inPopup('[role=alert]')];
    expect(parts.map(({ className }) => className)).to.eql(['box wide', '', 'caption', 'wrong']);
  });
});

describe('a range', () => {
  it('follows the arrow keys, and shows its number', async () => {
    const answer = promptAsync('How loud?', { type: 'range', min: 200, max: 300, step: 10, initial: 250 });
    await shown();
    await press('ArrowRight');
    expect(inPopup('.popup-readout').textContent).to.equal('260');
    await press('Enter');
    expect(await answer).to.equal(260);
  });
});

describe('a week or month that the browser shows as text', () => {
  for (const [options, typed, expected] of [
    [{ type: 'month' }, 'March', 'Use this format: 2030-09.'],
    [{ type: 'week' }, '2030-W53', 'Use this format: 2030-W09.'],
    [{ type: 'week', min: '2030-W10' }, '2030-W9', 'Enter 2030-W10 or later.'],
    [{ type: 'month', max: '2030-09' }, '2030-10', 'Enter 2030-09 or earlier.'],
    [{ type: 'week' }, ' 2030-w9', '2030-W09'],
  ]) {
    const isText = Object.assign(document.createElement('input'), { type: options.type }).type === 'text';
    page.itIf(isText, 'this engine has a picker', `answers "${typed}" with "${expected}"`, async () => {
      const answer = promptAsync('When?', options);
      await shown();
      await type(typed);
      await press('Enter');
      expect(current() ? alerts()[0] : await answer).to.equal(expected);
    });
  }
});

describe('radios', () => {
  it('want an answer, and then give it with its type', async () => {
    const second = { id: 2 };
    const answer = promptAsync('Which?', { type: 'radio', choices: [1, { label: 'Two', value: second }] });
    await shown();
    await press('Enter');
    expect(alerts()).to.have.length(1);
    await press('ArrowDown');
    expect(alerts()).to.eql([]);
    await press('Enter');
    expect(await answer).to.equal(second);
  });

  it('are one tab stop, and give null if they are optional', async () => {
    const answer = formAsync('Hi', {
      first: { type: 'radio', choices: ['a', 'b', 'c'], initial: 'b' },
      second: { type: 'radio', choices: ['d'], required: false },
    });
    await shown();
    const stops = [];
    for (const key of ['Tab', 'Shift+Tab', 'Tab']) {
      await press(key);
      stops.push(page.focused().parentNode.textContent);
    }
    await press('Enter');
    expect([stops, await answer]).to.eql([['d', 'b', 'd'], { first: 'b', second: null }]);
  });
});

describe("a select's placeholder", () => {
  const size = { type: 'select', placeholder: 'Size', choices: [{ label: 'Small', choices: [1, 2] }] };

  it('is no answer', async () => {
    const answer = promptAsync('Which?', size);
    await clickButton('OK');
    expect([alerts().length, inPopup('select').selectedOptions[0].text]).to.eql([1, 'Size']);
    await type('2');
    await clickButton('OK');
    expect(await answer).to.equal(2);
  });

  it('gives null if the field is optional', async () => {
    const answer = formAsync('Hi', { size: { ...size, required: false } });
    await clickButton('OK');
    expect(await answer).to.eql({ size: null });
  });
});

describe('a file field', () => {
  it('refuses a file that it does not accept, and takes the next', async () => {
    const answer = promptAsync('Files?', { type: 'file', multiple: true, accept: 'image/*, .txt' });
    chooseFiles(inPopup('input'), photo, new File([], 'a.pdf', { type: 'application/pdf' }));
    await clickButton('OK');
    expect(alerts()).to.eql(['Choose a file of this type: image/*, .txt.']);
    chooseFiles(inPopup('input'), photo, notes);
    await clickButton('OK');
    expect((await answer).map(({ name }) => name)).to.eql(['photo.png', 'Notes.TXT']);
  });

  it('counts a chosen file as typed input', async () => {
    const answer = promptAsync('File?', { type: 'file' });
    await shown();
    chooseFiles(inPopup('input'), photo);
    await page.clickBackdrop();
    await clickButton('OK');
    expect((await answer).name).to.equal('photo.png');
  });

  it('does not count an untouched array', async () => {
    const answer = formAsync('Hi', {
      files: { type: 'file', multiple: true },
      tags: { type: 'select', multiple: true, choices: ['a', 'b'], initial: ['b'] },
    });
    await shown();
    await page.clickBackdrop();
    expect(await answer).to.equal(null);
  });

  const canCancel = supports.cdp && !isEngineUpTo('chromium', 119);
  page.itIf(
    canCancel,
    'the driver cannot close a chooser',
    'dismisses nothing when its chooser is closed',
    async () => {
      await cdp('Page.enable');
      await cdp('Page.setInterceptFileChooserDialog', { enabled: true, cancel: true });
      page.afterTest(() => cdp('Page.setInterceptFileChooserDialog', { enabled: false }));
      promptAsync('File?', { type: 'file' });
      const popup = await shown();
      const cancelled = page.next(inPopup('input'), 'cancel');
      await click(inPopup('input'));
      await cancelled;
      await page.nextFrame();
      expect(popup.state).to.equal('open');
    },
  );
});

describe('while an action runs', () => {
  const choices = ['a', 'b'];
  for (const [options, key] of [
    [{ type: 'search' }, 'x'],
    [{ type: 'time', initial: '09:30' }, 'ArrowUp'],
    [{ type: 'checkbox' }, 'Space'],
    [{ type: 'range', initial: 10 }, 'ArrowRight'],
    [{ type: 'select', choices }, 'b'],
    [{ type: 'select', choices, multiple: true }, 'Space'],
    [{ type: 'radio', choices, initial: 'a' }, 'ArrowDown'],
  ]) {
    it(`${JSON.stringify(options)} keeps its value and its focus, and is free again after a failure`, async () => {
      const failure = deferred();
      const tries = [];
      promptAsync('Value?', { ...options, action: (value) => tries.push(value) && failure.promise });
      await shown();
      const input = page.focused();
      const submit = async () => {
        inPopup('form').requestSubmit();
        await page.nextFrame();
      };
      await submit();
      await press(key);
      await click([...current().querySelectorAll('input,select')].at(-1));
      page.expectFocus(input);
      failure.reject(new Error('Offline'));
      await page.until(() => alerts().length);
      await submit();
      expect(tries[1]).to.eql(tries[0]);
      await press(key);
      await submit();
      expect(tries).to.have.length(3);
      expect(tries[2]).not.to.eql(tries[0]);
    });
  }

  for (const kind of ['file', 'color']) {
    it(`a ${kind} field opens no chooser`, async () => {
      promptAsync('Value?', { type: kind, action: () => deferred().promise });
      await clickButton('OK');
      const clicked = page.next(inPopup('input'), 'click');
      await click(inPopup('input'));
      expect((await clicked).defaultPrevented).to.equal(true);
    });
  }
});
