import { expect } from '@open-wc/testing';
import { html } from 'lit';
import {
  dismissAll,
  dismissToasts,
  PopupController,
  resetPopups,
  setToastDefaults,
  toastAsync,
} from '../../src/index.js';
import { click, drag, mouseMove, press, supports, tap, touchEnd, touchMove, touchStart } from '../support/input.js';
import * as page from '../support/page.js';
import { buttonOf, counted, isCounting, laidOut, toast, toasts, useToasts, wordsOf } from '../support/toasts.js';
import 'axe-core/axe.min.js';

const { boxOf, expectFocus, itIf, mount, rejection, until } = page;
const lasting = { timeout: 0 };
const itTouches = (title, test) => itIf(supports.touch, 'the driver has no touch', title, test);

describe('a toast', () => {
  useToasts();

  it('gives the value of the button that is clicked, and takes no focus', async () => {
    const { field } = mount('<input id="field">');
    field.focus();
    const answer = toastAsync('Archived', { buttons: ['Undo', { label: 'No', value: false }] });
    await laidOut();
    await click(buttonOf(toast('Archived'), 'No'));
    expect(await answer).to.eql({ result: false, isLightDismissed: false, reason: 'dismiss' });
    expectFocus(field);
  });

  it('ends when its time is up, and leaves nothing in the page', async () => {
    const before = [document.body.innerHTML, page.temporarySheets().length];
    expect((await toastAsync('Saved', { timeout: 30 })).reason).to.equal('timeout');
    await until(() => !document.querySelector('.popup-toasts'));
    expect([document.body.innerHTML, page.temporarySheets().length]).to.eql(before);
  });

  it('lasts 5 s, with buttons 10 s, and with no limit has a close button', async () => {
    toastAsync('A', { countdown: true });
    toastAsync('B', { countdown: true, buttons: ['Undo'] });
    const answer = toastAsync('C', lasting);
    const timeOf = (words) => toast(words).lastChild.getAnimations()[0].effect.getTiming().duration;
    expect([timeOf('A'), timeOf('B')]).to.eql([5000, 10_000]);
    await laidOut();
    await click(toast('C').querySelector('[aria-label=Close]'));
    expect(await answer).to.include({ reason: 'dismiss', result: undefined });
  });

  it('stands where it is asked, mirrored right to left, and is as wide as a phone', async () => {
    const cornerOf = async (placement) => {
      toastAsync('Here', { placement });
      await laidOut();
      const { left, right, top, bottom } = boxOf(toast('Here'));
      dismissToasts();
      return [left, innerWidth - right, top, innerHeight - bottom]
        .map((gap) => (gap < 30 ? Math.round(gap) : '-'))
        .join(' ');
    };
    expect([await cornerOf(), await cornerOf('top'), await cornerOf('top left')]).to.eql([
      '- 24 - 24',
      '- - 24 -',
      '24 - 24 -',
    ]);
    page.addStyle('html { direction: rtl }');
    expect([await cornerOf(), await cornerOf('bottom-right')]).to.eql(['24 - - 24', '- 24 - 24']);
    await page.resizeTo(360, 640);
    expect(await cornerOf()).to.equal('12 12 - 12');
  });

  it('waits behind three, with its time not running, and a higher limit lets it in', async () => {
    for (const words of 'ABC') toastAsync(words, lasting);
    const late = toastAsync('D', { timeout: 1 });
    toastAsync('Elsewhere', { placement: 'top' });
    await laidOut();
    expect(toasts().map(wordsOf)).to.eql(['C', 'B', 'A', 'Elsewhere']);
    page.afterTest(setToastDefaults({ limit: 4 }));
    expect(toasts().map(wordsOf)).to.include('D');
    expect((await late).reason).to.equal('timeout');
  });

  it('with the same key is updated in place, and both calls get the outcome', async () => {
    const first = toastAsync('1 file', { key: 'files' });
    const [element] = toasts();
    const second = toastAsync('2 files', { key: 'files', buttons: ['Undo'] });
    await laidOut();
    expect([toasts().length, wordsOf(element)]).to.eql([1, '2 files']);
    await click(buttonOf(element, 'Undo'));
    expect([(await first).result, (await second).result]).to.eql(['Undo', 'Undo']);
  });

  it('is reached by a controller and a signal, also while it waits', async () => {
    page.afterTest(setToastDefaults({ limit: 1, icon: 'info' }));
    const controller = new PopupController();
    const aborter = new AbortController();
    const first = toastAsync('First', { signal: aborter.signal });
    const second = toastAsync('Second', { controller });
    expect((await rejection(toastAsync('Third', { controller }))).message).to.contain('in use');
    controller.update({ message: 'Changed' });
    aborter.abort('why');
    expect([await rejection(first), toasts().map(wordsOf)]).to.eql(['why', ['Changed']]);
    controller.update({ placement: 'top' });
    await laidOut();
    expect([boxOf(toast('Changed')).top, toast('Changed').querySelector('svg').dataset.icon]).to.eql([24, 'info']);
    controller.dismiss(7);
    expect((await second).result).to.equal(7);
  });

  it("awaits a button's action, and shows its error for another try", async () => {
    let tries = 0;
    const action = async () => {
      if (++tries === 1) throw new Error('Offline');
    };
    const answer = toastAsync('Deleted', { buttons: [{ label: 'Undo', value: 1, action }] });
    await laidOut();
    await click(buttonOf(toasts()[0], 'Undo'));
    await until(() => toast('DeletedOffline'));
    await laidOut();
    await click(buttonOf(toasts()[0], 'Undo'));
    expect([(await answer).result, tries]).to.eql([1, 2]);
  });

  it('is left by dismissAll, and ended by dismissToasts and resetPopups', async () => {
    const answers = ['A', 'B', 'C', 'D'].map((words) => toastAsync(words));
    dismissAll();
    expect(toasts().length).to.equal(3);
    dismissToasts();
    page.animate('10s');
    setToastDefaults({ title: 'Default' });
    answers.push(toastAsync('E'));
    resetPopups();
    expect(document.querySelector('.popup-toast') === null).to.equal(true);
    answers.push(toastAsync('F', { timeout: 1 }));
    expect(toasts().map(wordsOf)).to.eql(['F']);
    resetPopups();
    expect((await Promise.all(answers)).map(({ reason }) => reason)).to.eql(Array(6).fill('close'));
  });

  it('outlives the body', async () => {
    const answer = toastAsync('Still here', { buttons: ['OK'] });
    const { body } = document;
    const fresh = document.createElement('body');
    body.replaceWith(fresh);
    page.afterTest(() => fresh.replaceWith(body));
    await laidOut();
    await click(buttonOf(toast('Still here'), 'OK'));
    expect((await answer).result).to.equal('OK');
  });

  it('is one of 10,000 that all settle, and past the limit is refused', async () => {
    const answers = Array.from({ length: 10_003 }, (_, index) => toastAsync(index));
    const error = await rejection(toastAsync('One more'));
    expect([error.code, toasts().length]).to.eql(['limit', 3]);
    dismissToasts();
    expect((await Promise.all(answers)).every(({ reason }) => reason === 'close')).to.equal(true);
  });

  it('shows strings as text and templates as they are, and gives a node back', async () => {
    const node = document.createElement('em');
    toastAsync('<b>Bold</b>', { title: html`<u>Title</u>` });
    toastAsync(node);
    expect([toasts()[1].querySelector('b'), wordsOf(toasts()[1]), node.isConnected]).to.eql([
      null,
      'Title<b>Bold</b>',
      true,
    ]);
    dismissToasts();
    expect(node.parentNode === null).to.equal(true);
  });

  it('names bad input and its mend', async () => {
    expect((await rejection(toastAsync('A', { icon: 'tick' }))).message).to.contain('"tick" is no icon');
    expect((await rejection(toastAsync('A', { buttons: 'Undo' }))).message).to.contain("{ buttons: ['Undo'] }");
    expect((await rejection(toastAsync())).message).to.contain('cannot show undefined');
    toastAsync('A', { duration: 1, placement: 'left', timeout: 'soon' });
    setToastDefaults({ limit: 0 })();
    expect(page.takeWarnings().join()).to.match(
      /"duration". Use "timeout".*"soon".*stand at "left".*limit cannot be 0/,
    );
    expect(toasts().length).to.equal(1);
  });

  it('has no axe finding', async () => {
    toastAsync('Try again later', { title: 'Not sent', icon: 'error', buttons: ['Details', 'Retry'], ...lasting });
    await until(() => document.querySelector('[aria-live]').textContent);
    const { violations, passes } = await window.axe.run(document.body);
    expect([violations.map(({ id }) => id), passes.length > 0]).to.eql([[], true]);
  });
});

describe("a toast's time", () => {
  useToasts();

  it('holds for all while the pointer is on one or between two, which fan out and pass clicks on', async () => {
    toastAsync('A', counted);
    toastAsync('B', counted);
    await laidOut();
    expect([isCounting(toast('A')), boxOf(toast('A')).bottom > boxOf(toast('B')).top]).to.eql([true, true]);
    await mouseMove(toast('B'));
    const gap = { x: boxOf(toast('B')).left + 50, y: boxOf(toast('B')).top - 4 };
    await mouseMove(gap);
    expect([toasts().map(isCounting), boxOf(toast('A')).bottom < gap.y]).to.eql([[false, false], true]);
    expect(document.elementFromPoint(gap.x, gap.y).closest('.popup-toasts') === null).to.equal(true);
    await mouseMove({ x: 5, y: 5 });
    expect(toasts().map(isCounting)).to.eql([true, true]);
  });

  it('runs on when the toast under the pointer has gone', async () => {
    toastAsync('A', { ...counted, closeButton: true });
    toastAsync('B', counted);
    await laidOut();
    await mouseMove(toast('B'));
    await click(toast('A').querySelector('button'));
    await until(() => toasts().length === 1 && isCounting(toast('B')));
  });

  it('holds while focus is inside, wherever the pointer goes, and Escape gives focus back', async () => {
    const { field } = mount('<input id="field">');
    for (const key of ['F6', 'Alt+t']) {
      field.focus();
      toastAsync('Old', counted);
      const answer = toastAsync('New', { ...counted, buttons: ['Undo'] });
      await laidOut();
      await press(key);
      expectFocus(toast('New'));
      await mouseMove(toast('New'));
      await mouseMove({ x: 5, y: 5 });
      expect(isCounting(toast('Old'))).to.equal(false);
      await press('Escape');
      expect([await answer, isCounting(toast('Old')), field.value]).to.eql([
        { result: undefined, isLightDismissed: true, reason: 'escape' },
        true,
        '',
      ]);
      expectFocus(field);
      dismissToasts();
    }
  });

  it('holds while the tab is hidden', () => {
    toastAsync('A', counted);
    Object.defineProperty(document, 'hidden', { configurable: true, value: true });
    document.dispatchEvent(new Event('visibilitychange'));
    const wasCounting = isCounting(toast('A'));
    delete document.hidden;
    document.dispatchEvent(new Event('visibilitychange'));
    expect([wasCounting, isCounting(toast('A'))]).to.eql([false, true]);
  });

  itTouches('runs on after a tap, which fans the stack out', async () => {
    toastAsync('A', counted);
    toastAsync('B', counted);
    await laidOut();
    await tap(toast('B'));
    expect([isCounting(toast('B')), boxOf(toast('A')).bottom < boxOf(toast('B')).top]).to.eql([true, true]);
  });
});

describe('a stack of toasts', () => {
  useToasts();

  it('makes room for one that grows', async () => {
    const controller = new PopupController();
    toastAsync('A', lasting);
    toastAsync('B', { ...lasting, controller });
    await press('F6');
    controller.update({ message: 'One\nTwo\nThree' });
    await laidOut();
    const [front, back] = toasts().map(boxOf);
    expect([front.height > back.height + 20, Math.round(front.top - back.bottom)]).to.eql([true, 8]);
  });

  it('lets a mouse swipe one away, but not towards the middle of the screen', async () => {
    const answer = toastAsync('A', lasting);
    await laidOut();
    const { x, y } = boxOf(toast('A'));
    await drag({ x: x + 60, y: y + 20 }, { x: x + 60, y: y - 200 });
    expect(boxOf(toast('A')).y).to.equal(y);
    await drag({ x: x + 60, y: y + 20 }, { x: x + 260, y: y + 20 });
    expect(await answer).to.include({ reason: 'swipe', isLightDismissed: true });
  });

  itTouches('keeps one under the finger that swipes it', async () => {
    const answer = toastAsync('A', lasting);
    await laidOut();
    const { x, y } = boxOf(toast('A'));
    await touchStart({ x: x + 60, y: y + 20 });
    await touchMove({ x: x + 160, y: y + 24 });
    expect([Math.round(boxOf(toast('A')).x - x), boxOf(toast('A')).y]).to.eql([100, y]);
    await touchEnd();
    expect((await answer).reason).to.equal('swipe');
  });

  page.itWithMedia({ reducedMotion: 'reduce' }, 'does not move for someone who has asked for less motion', () => {
    page.animate('10s');
    toastAsync('A');
    expect(toast('A').getAnimations().length).to.equal(0);
  });
});
