import { expect } from '@open-wc/testing';
import { html } from 'lit';
import {
  alertAsync,
  chooseAsync,
  confirmAsync,
  formAsync,
  promptAsync,
  showPopupAsync,
  withLoaderAsync,
} from '../../src/index.js';
import '../../src/pages.js';
import { createPopupService } from '../../src/services/popup-service.js';
import { press } from '../support/input.js';
import { mount, rejection, shown, takeWarnings, until, current } from '../support/page.js';
import { inPopup } from '../support/presets.js';

const slip = { lightDissmiss: false };

function onlyWarning() {
  const warnings = takeWarnings();
  expect(warnings).to.have.length(1);
  return warnings[0];
}

describe('an unknown option', () => {
  const calls = {
    showPopupAsync: () => showPopupAsync(html`<p>Hi</p>`, slip),
    showAsync: () => mount('<app-popup id="popup">Hi</app-popup>').popup.showAsync(slip),
    alertAsync: () => alertAsync('Hi', slip),
    confirmAsync: () => confirmAsync('Hi', slip),
    promptAsync: () => promptAsync('Hi', slip),
    chooseAsync: () => chooseAsync('Hi', ['a'], slip),
    formAsync: () => formAsync('Hi', { a: {} }, slip),
    withLoaderAsync: () => withLoaderAsync(new Promise(() => {}), { delay: 0, ...slip }),
  };
  for (const [name, call] of Object.entries(calls)) {
    it(`of ${name} gets one warning with the nearest real one, and the popup shows`, async () => {
      call();
      await until(current);
      expect(onlyWarning()).to.include('"lightDissmiss". Did you mean "lightDismiss"?');
    });
  }

  it('of pushAsync does too', () => {
    mount('<popup-nav id="nav"><p>Root</p></popup-nav>').nav.pushAsync(html`<p>Next</p>`, { headng: 'Next' });
    expect(onlyWarning()).to.include('Did you mean "heading"?');
  });

  for (const [call, advice] of [
    [() => confirmAsync('Hi', { confirmButtonText: 'Yes' }), 'Use "affirmative".'],
    [() => confirmAsync('Hi', { input: 'text' }), 'call promptAsync'],
    [() => promptAsync('Hi', { input: 'email' }), 'Use "type".'],
    [() => confirmAsync('Hi', { message: 'There' }), 'The message is the first argument.'],
    [() => alertAsync('Hi', { negative: 'No' }), 'alertAsync ignores the option "negative".'],
    [() => confirmAsync('Hi', { constructor: 1 }), 'It takes'],
    [() => confirmAsync('Hi', () => {}), 'ignores function as its options'],
    [() => confirmAsync('Hi', {}, 'Yes'), 'ignores the argument "Yes"'],
    [() => promptAsync('Hi', { min: 1 }), '"min". Its type, text,'],
    [() => promptAsync('Hi', { type: 'number', required: false }), 'Use formAsync.'],
    [() => chooseAsync('Hi', ['a'], { initial: 'b' }), '"b" as its initial'],
  ]) {
    it(`is told: ${advice}`, async () => {
      call();
      await shown();
      expect(onlyWarning()).to.include(advice);
    });
  }
});

describe('an argument in the wrong place', () => {
  const calls = {
    'options alone': () => confirmAsync({ title: 'Title', message: 'Text' }),
    "SweetAlert2's options alone": () => alertAsync({ title: 'Title', text: 'Text' }),
    "a prompt's options alone": () => promptAsync({ title: 'Title', message: 'Text', initial: 'a' }),
    'a title for options': () => confirmAsync('Text', 'Title'),
    "a title for a service's options": () => createPopupService().confirmAsync('Text', 'Title'),
    'options after an initial value': () => promptAsync('Text', 'a', { title: 'Title' }),
  };
  for (const [how, call] of Object.entries(calls)) {
    it(`is used, with a warning: ${how}`, async () => {
      call();
      await shown();
      expect([inPopup('h2').textContent, inPopup('.popup-message').textContent]).to.eql(['Title', 'Text']);
      expect(onlyWarning()).to.include('{ title');
    });
  }

  it("is used as a loader's message", async () => {
    const task = () => until(current).then(() => inPopup('[role=status]').textContent);
    expect(await withLoaderAsync(task, 'Saving')).to.equal('Saving');
    expect(onlyWarning()).to.include('withLoaderAsync(task, { message })');
  });

  it("is not seen in a server's error", async () => {
    const answer = alertAsync({ message: 'Too slow', code: 504, timeout: 1 });
    await shown();
    expect(inPopup('.popup-message').textContent).to.equal('Too slow');
    await press('Enter');
    await answer;
  });

  it('is refused with the right call where it leaves nothing to show', async () => {
    expect((await rejection(chooseAsync(['a', 'b']))).message).to.include('chooseAsync(message, choices');
    expect((await rejection(formAsync({ name: {} }))).message).to.include('formAsync(message, {');
    expect((await rejection(withLoaderAsync('Saving', () => 1))).message).to.include('withLoaderAsync(task,');
  });
});
