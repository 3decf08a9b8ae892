import { expect } from '@open-wc/testing';
import * as popups from '../../src/index.js';
import { press, type } from '../support/input.js';
import * as page from '../support/page.js';
import { buttonNamed, clickButton, inPopup } from '../support/presets.js';

const { alertAsync, askAsync, chooseAsync, confirmAsync, formAsync, promptAsync, withLoaderAsync } = popups;
const never = () => new Promise(() => {});
const atOnce = { delay: 0, minDuration: 0 };

describe('a PopupController on a ready-made popup', () => {
  let controller;
  beforeEach(() => (controller = new popups.PopupController()));

  for (const [name, show, value, unanswered] of [
    ['alert', (options) => alertAsync('Old', options), undefined, undefined],
    ['confirm', (options) => confirmAsync('Old', options), true, false],
    ['ask', (options) => askAsync('Old', ['a'], options), 'a', null],
    ['choose', (options) => chooseAsync('Old', [0], options), 0, null],
    ['prompt', (options) => promptAsync('Old', { required: true, validate: () => false, ...options }), '', null],
    ['form', (options) => formAsync('Old', { a: { required: true } }, options), { a: '' }, null],
  ]) {
    it(`updates and answers, with no validation and no action: ${name}`, async () => {
      const answer = show({ controller, action: never });
      const popup = await page.shown();
      controller.update({ message: 'New', title: 'Title', icon: 'info', footnote: 'Note', size: '500' });
      expect(popup.textContent.replace(/\s/g, '')).to.match(/^TitleNew.*Note$/);
      await page.until(() => page.boxOf(popup).width === 500);
      expect(controller.element === popup).to.equal(true);
      controller.dismiss(value);
      expect(await answer).to.equal(value);

      const second = show({ controller });
      controller.dismiss();
      expect(await second).to.equal(unanswered);
    });
  }

  it('answers a confirmation with false', async () => {
    const answer = confirmAsync('Sure?', { controller });
    controller.dismiss(false);
    expect(await answer).to.equal(false);
  });

  it('keeps typed text, the caret and focus', async () => {
    const answer = promptAsync('Name?', { controller });
    await page.shown();
    await type('An');
    await press('ArrowLeft');
    controller.update({ message: 'Your name?', title: 'Hello', icon: 'question', affirmative: 'Go' });
    await type('n');
    await clickButton('Go');
    expect(await answer).to.equal('Ann');
  });

  it('keeps the scroll position', async () => {
    const lines = 'Line\n'.repeat(80);
    confirmAsync(lines, { controller });
    const body = page.partOf(await page.shown(), 'body');
    body.scrollTop = 200;
    controller.update({ message: `${lines}End` });
    await page.nextFrame();
    expect(body.scrollTop).to.equal(200);
  });

  it('keeps focus on a button that moves, and gives it to the primary one when that has gone', async () => {
    askAsync('Which?', ['A', 'B'], { controller });
    await page.shown();
    controller.update({ buttons: ['B', 'C', 'A'] });
    page.expectFocus(buttonNamed('B'));
    controller.update({ buttons: ['D', 'E'] });
    page.expectFocus(buttonNamed('E'));
  });

  it('reaches a popup that is waiting', async () => {
    alertAsync('First');
    const answer = askAsync('Old', ['A'], { controller });
    controller.update({ message: 'New', buttons: ['B'] });
    await clickButton('OK');
    await page.until(() => page.current() === controller.element);
    expect(inPopup('.popup-message').textContent).to.equal('New');
    await clickButton('B');
    expect(await answer).to.equal('B');
  });

  it('is stopped by the guard, which sees the value', async () => {
    const answer = askAsync('Which?', [1, 2], { controller, beforeDismiss: ({ result }) => result === 2 });
    controller.dismiss(1);
    await page.shown();
    controller.dismiss(2);
    expect(await answer).to.equal(2);
  });

  for (const state of ['open', 'waiting']) {
    it(`throws for a bad update, and changes nothing: ${state}`, async () => {
      if (state === 'waiting') alertAsync('First');
      const answer = askAsync('Old', ['A'], { controller });
      expect(() => controller.update({ message: 'New', buttons: [] })).to.throw('Give at least one');
      expect(() => controller.update({ buttons: ['B'], icon: 'tick' })).to.throw('"tick" is no icon');
      if (state === 'waiting') await clickButton('OK');
      await page.until(() => page.current() === controller.element);
      expect(inPopup('.popup-message').textContent).to.equal('Old');
      await clickButton('A');
      expect(await answer).to.equal('A');
    });
  }

  it('is refused in a second call, which runs no task', async () => {
    const answer = confirmAsync('First', { controller });
    for (const call of [alertAsync('Hi', { controller }), withLoaderAsync(() => expect.fail('Ran'), { controller })]) {
      expect((await page.rejection(call)).message).to.include('a PopupController of its own');
    }
    controller.dismiss(true);
    expect(await answer).to.equal(true);
  });

  it("changes a loader's message, and lets the user cancel from then on", async () => {
    const failure = page.rejection(withLoaderAsync(never, { ...atOnce, controller }));
    await page.shown();
    controller.update({ message: 'Still going', cancelable: true });
    expect([inPopup('[role=status]').textContent, Boolean(buttonNamed('Cancel'))]).to.eql(['Still going', true]);
    await press('Escape');
    expect((await failure).name).to.equal('AbortError');
  });

  for (const delay of [0, 60_000]) {
    it(`answers for a loader's task, and aborts that, ${delay ? 'before' : 'after'} it appears`, async () => {
      let signal;
      const answer = withLoaderAsync((context) => (({ signal } = context), never()), { delay, controller });
      if (!delay) await page.shown();
      controller.dismiss('cached');
      expect([await answer, signal.aborted]).to.eql(['cached', true]);
    });
  }
});
