// The lazy script gives the watcher a `confirmAsync` that has to load first, and may fail to.
import { expect } from '@open-wc/testing';
import { watchConfirmAttribute } from '../../src/html/confirm-attribute.js';
import { click, press } from '../support/input.js';
import { mount, nextFrame, takeErrors } from '../support/page.js';
import { recordSubmissions } from './questions.js';

const questions = [];
watchConfirmAttribute(() => new Promise((resolve, reject) => questions.push({ resolve, reject })));
watchConfirmAttribute(() => expect.fail('Only the first call counts.'));

describe('a question that is slow to show', () => {
  let page, sent;
  beforeEach(() => {
    questions.length = 0;
    page = mount('<form><input id="field" /><button id="button" data-popup-confirm="Sure?">Go</button></form>');
    sent = recordSubmissions(page.root);
  });

  it('is asked once, however often the user tries', async () => {
    await click(page.button);
    await click(page.button);
    page.field.focus();
    await press('Enter');
    expect([questions.length, sent.length]).to.eql([1, 0]);
    questions[0].resolve(true);
    await nextFrame();
    expect([questions.length, sent.length]).to.eql([1, 1]);
  });

  it('sends nothing if it fails, reports why, and is asked again at the next click', async () => {
    await click(page.button);
    questions[0].reject(new Error('Offline'));
    await nextFrame();
    expect([takeErrors().map(String), sent]).to.eql([['Error: Offline'], []]);
    await click(page.button);
    expect(questions.length).to.equal(2);
  });
});
