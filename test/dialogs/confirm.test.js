import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { alertAsync, confirmAsync, setPopupMessages } from '../../src/index.js';
import { closeWords } from '../../src/shared/words/close-words.js';
import { pickerWords } from '../../src/fields/picker/words.js';
import { fieldWords } from '../../src/fields/words.js';
import { dragWords } from '../../src/features/drag/words.js';
import { toastWords } from '../../src/toast/words.js';
import { backWords } from '../../src/ui/back-words.js';
import { loadingWords } from '../../src/shared/words/loading-words.js';
import { commonWords } from '../../src/ui/words.js';
import { click, press } from '../support/input.js';
import * as page from '../support/page.js';
import { alerts, buttonNamed, clickButton, inPopup } from '../support/presets.js';

const { closeAll, current, expectFocus, mount, rejection, shown, until } = page;
const labels = () => [...current().querySelectorAll('button')].map(({ textContent }) => textContent.trim()).join();

describe('alert and confirm', () => {
  it('alert has one button and no answer', async () => {
    const answer = alertAsync('Saved');
    expect(labels()).to.equal('OK');
    await press('Enter');
    expect(await answer).to.equal(undefined);
  });

  const endings = [
    ['OK', true, () => clickButton('OK')],
    ['Enter', true, () => press('Enter')],
    ['Enter after a click on the text', true, () => click(inPopup('p')).then(() => press('Enter'))],
    ['Cancel', false, () => clickButton('Cancel')],
    ['Escape', false, () => press('Escape')],
    ['the backdrop', false, page.clickBackdrop],
    ["someone else's dismiss", false, () => current().dismiss(true)],
  ];
  for (const [how, expected, end] of endings) {
    it(`confirm gives ${expected} for ${how}`, async () => {
      const answer = confirmAsync('Send?');
      await shown();
      await end();
      expect(await answer).to.equal(expected);
    });
  }

  it('answers within the click', async () => {
    confirmAsync('Send?');
    (await shown()).querySelector('[type=submit]').click();
    expect(current()).to.equal(null);
  });

  it('starts on the safe button when destructive, and can sit by the button that asked', async () => {
    const { anchor } = mount('<button id="anchor" style="margin:50px 300px">Delete</button>');
    const answer = confirmAsync('Delete?', { destructive: true, affirmative: 'Delete', negative: 'Keep', anchor });
    expect(page.boxOf(await shown()).top).to.be.closeTo(page.boxOf(anchor).bottom + 8, 1);
    expectFocus(buttonNamed('Keep'));
    await press('Enter');
    expect(await answer).to.equal(false);
  });
});

describe('a message', () => {
  const markup = '<img src=x onerror=alert(1)>';
  const texts = [
    [markup, markup],
    [0, '0'],
    [new TypeError('No good'), 'No good'],
    [{ a: 1 }, '{"a":1}'],
    ['a\nb', 'a\nb'],
  ];
  for (const [message, text] of texts) {
    it(`shows ${JSON.stringify(text)} as text`, async () => {
      confirmAsync(message, { title: markup, affirmative: markup, negative: markup });
      await shown();
      expect([inPopup('p').innerText, inPopup('h2').textContent, inPopup('img')]).to.eql([text, markup, null]);
    });
  }

  it('can be a Lit template or a node, which is given back and can be shown again at once', async () => {
    page.animate();
    const node = Object.assign(document.createElement('b'), { textContent: 'Rich' });
    const twice = alertAsync(node, { image: html`<svg width="9" height="9"></svg>` }).then(() => alertAsync(node));
    expect(inPopup('svg')).not.to.equal(null);
    await clickButton('OK');
    await until(() => document.querySelectorAll('app-popup').length === 1);
    expect(current().contains(node)).to.equal(true);
    await clickButton('OK');
    await twice;
    await closeAll();
    expect([node.parentNode, page.temporarySheets().length]).to.eql([null, 0]);
  });

  it('is never taken from the page', async () => {
    const { note, root } = mount('<p id="note">Mine</p>');
    expect([(await rejection(alertAsync(note))).code, note.parentNode === root]).to.eql(['bad-source', true]);
  });

  it('fits a phone, however long its words and its text', async () => {
    await page.resizeTo(320, 480);
    confirmAsync(`${'W'.repeat(200)} ${'word '.repeat(400)}`, { image: '/demo/icon.svg' });
    const body = page.partOf(await shown(), 'body');
    expect([body.scrollWidth - body.clientWidth, page.boxOf(buttonNamed('OK')).bottom < 480]).to.eql([0, true]);
  });
});

describe('an action', () => {
  it('runs once, with a spinner, however often the user confirms or tries to leave', async () => {
    const work = Promise.withResolvers();
    let runs = 0;
    const answer = confirmAsync('Send?', { action: () => ++runs && work.promise });
    await clickButton('OK');
    await clickButton('OK');
    for (const key of ['Enter', 'Escape']) await press(key);
    expect([runs, current().busy, getComputedStyle(buttonNamed('OK'), '::after').animationName]).to.eql([
      1,
      true,
      'popup-spin',
    ]);
    work.resolve(false);
    expect(await answer).to.equal(true);
  });

  it('shows its error in place, and can be tried again', async () => {
    const errors = [new Error('<b>Offline</b>')];
    const answer = confirmAsync('Send?', { action: () => errors.length && Promise.reject(errors.pop()) });
    await press('Enter');
    expect(alerts()).to.eql(['<b>Offline</b>']);
    await press('Enter');
    expect(await answer).to.equal(true);
  });

  it('has its signal aborted with the popup', async () => {
    const controller = new AbortController();
    let seen;
    const action = (_, { signal }) => page.next((seen = signal), 'abort').then(() => signal.throwIfAborted());
    const answer = confirmAsync('Send?', { signal: controller.signal, action });
    await clickButton('OK');
    controller.abort();
    expect([(await rejection(answer)).name, seen.aborted]).to.eql(['AbortError', true]);
  });

  it('comes after the guard, and can ask a question of its own', async () => {
    const log = [];
    const answer = confirmAsync('Send?', {
      beforeDismiss: ({ result }) => log.push(result) > 1,
      action: async () => log.push(await confirmAsync('Really?', { affirmative: 'Really' }).then(String)),
    });
    for (const name of ['OK', 'OK', 'Really']) await clickButton(name);
    expect([await answer, log]).to.eql([true, [true, true, 'true']]);
  });
});

describe('built-in words', () => {
  async function labelsIn(lang) {
    mount(`<p lang="${lang}"><button id="asker">Ask</button></p>`).asker.focus();
    confirmAsync('?');
    const found = labels();
    await closeAll();
    return found;
  }

  const languages = {
    'pt-BR': 'Cancelar,OK',
    PT: 'Cancelar,OK',
    de_AT: 'Abbrechen,OK',
    ar: 'إلغاء,حسنًا',
    'zh-TW': '取消,確定',
    'zh-Hans-HK': '取消,确定',
    no: 'Avbryt,OK',
    tlh: 'Cancel,OK',
    constructor: 'Cancel,OK',
  };
  for (const [lang, expected] of Object.entries(languages)) {
    it(`follow the nearest lang, ${lang}`, async () => expect(await labelsIn(lang)).to.equal(expected));
  }

  it('are complete in over 20 languages', () => {
    const tables = [closeWords, loadingWords, commonWords, backWords, fieldWords, pickerWords, toastWords, dragWords];
    const countIn = (tag) => tables.flatMap((table) => Object.values(table[tag])).filter(Boolean).length;
    expect(Object.keys(closeWords).map(countIn)).to.eql(Array(28).fill(countIn('en')));
  });

  it('can be overridden, for all languages or one', async () => {
    page.afterTest(() => (setPopupMessages({}), setPopupMessages({}, 'de')));
    setPopupMessages({ affirmative: 'Yes' });
    setPopupMessages({ affirmative: 'Ja' }, 'DE');
    expect([await labelsIn('de-CH'), await labelsIn('fr')]).to.eql(['Abbrechen,Ja', 'Annuler,Yes']);
  });
});
