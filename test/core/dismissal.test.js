import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import * as page from '../support/page.js';

const { clickBackdrop, expectFocus, mount, next, open, openPopup, panelOf, rejection, takeErrors, until } = page;
const outcome = (reason, isLightDismissed, result) => ({ result, isLightDismissed, reason });

describe('reasons', () => {
  it('answers with what a control says', async () => {
    const { yes, answer } = await openPopup('<button id="yes" data-popup-dismiss="yes">Yes</button>');
    await click(yes);
    expect(await answer).to.eql(outcome('dismiss', false, 'yes'));
  });

  it('passes any result through untouched', async () => {
    const { popup } = mount('<app-popup id="popup">Hi</app-popup>');
    for (const result of [0, '', false, null, NaN, new Map(), Promise.resolve(1), () => 1]) {
      const answer = popup.showAsync();
      popup.dismiss(result);
      expect(Object.is((await answer).result, result)).to.equal(true);
    }
  });

  it('is light-dismissed by the backdrop', async () => {
    const { answer } = await openPopup();
    await clickBackdrop();
    expect(await answer).to.eql(outcome('backdrop', true));
  });

  it('is light-dismissed by Escape', async () => {
    const { answer } = await openPopup();
    await press('Escape');
    expect(await answer).to.eql(outcome('escape', true));
  });

  it('takes a close request that is not Escape for Back', async () => {
    const { popup, answer } = await openPopup();
    if (panelOf(popup).requestClose) panelOf(popup).requestClose();
    else panelOf(popup).dispatchEvent(new Event('cancel', { cancelable: true }));
    expect(await answer).to.eql(outcome('back', true));
  });

  it('times out', async () => {
    const { answer } = await openPopup('Hi', 'timeout="30"');
    expect(await answer).to.eql(outcome('timeout', false));
  });

  it('counts no time while it waits or is suspended', async () => {
    const { a, b, c } = mount(
      '<app-popup id="a">A</app-popup><app-popup id="b">B</app-popup><app-popup id="c">C</app-popup>',
    );
    const answers = [a.showAsync({ timeout: 5 }), b.showAsync({ timeout: 5 })];
    await c.showAsync({ timeout: 80, whenBusy: 'stack' });
    expect([a.state, b.state]).to.eql(['open', 'waiting']);
    expect((await Promise.all(answers)).map(({ reason }) => reason)).to.eql(['timeout', 'timeout']);
  });

  it('times out after a guard that was pending meanwhile has said no', async () => {
    const guard = Promise.withResolvers();
    const { popup, answer } = await openPopup('Hi', '', {
      beforeDismiss: ({ reason }) => reason === 'timeout' || guard.promise,
    });
    popup.dismiss();
    popup.timeout = 1;
    await page.nextFrame();
    await page.nextFrame();
    guard.resolve(false);
    expect((await answer).reason).to.equal('timeout');
  });

  it('takes a new timeout while open, and a huge one is not a short one', async () => {
    const { popup, answer } = await openPopup('Hi', 'timeout="99999999999"');
    await page.nextFrame();
    expect(popup.state).to.equal('open');
    popup.timeout = 1;
    expect((await answer).reason).to.equal('timeout');
  });

  for (const [how, end] of Object.entries({
    'open = false': (popup) => (popup.open = false),
    'open="false"': (popup) => popup.setAttribute('open', 'false'),
    'removing the open attribute': (popup) => popup.removeAttribute('open'),
    'dismissAll()': () => page.host().dismissAll(),
  })) {
    it(`ends as close, with no veto, on ${how}`, async () => {
      const { popup, answer } = await openPopup('Hi', '', { beforeDismiss: () => false });
      end(popup);
      expect(await answer).to.eql(outcome('close', false));
    });
  }

  it('rejects with the cause when its signal aborts, and says abort in the event', async () => {
    const controller = new AbortController();
    const { popup, answer } = await openPopup('Hi', '', { signal: controller.signal, beforeDismiss: () => false });
    const dismissed = next(popup, 'dismissed');
    controller.abort('enough');
    expect(await rejection(answer)).to.equal('enough');
    expect((await dismissed).detail).to.eql(outcome('abort', false));
  });

  it('never shows for a signal that has aborted', async () => {
    const { popup } = mount('<app-popup id="popup">Hi</app-popup>');
    const log = page.record(popup);
    expect((await rejection(popup.showAsync({ signal: AbortSignal.abort() }))).name).to.equal('AbortError');
    expect(log).to.eql([]);
  });

  it("does not report the last showing's result", async () => {
    const { popup, answer } = await openPopup();
    popup.dismiss('old');
    await answer;
    const again = await open(popup);
    await press('Escape');
    expect((await again.answer).result).to.equal(undefined);
  });

  it('has freed the page and returned focus within the click, while the exit still runs', async () => {
    const { popup, yes, opener } = await openPopup('<button id="yes" data-popup-dismiss>Yes</button>');
    page.animate('1500ms');
    yes.click();
    expect([popup.state, popup.open, page.isLocked(), page.isPageUsable()]).to.eql(['closing', false, false, true]);
    expectFocus(opener);
    expect(page.isSeen(yes)).to.equal(true);
  });
});

describe('light-dismiss', () => {
  for (const [value, reason] of [['escape', 'escape'], ['none'], ['false']]) {
    it(`"${value}" ignores the backdrop and ${reason ? 'takes' : 'ignores'} Escape`, async () => {
      const { popup, answer } = await openPopup('Hi', `light-dismiss="${value}"`);
      await clickBackdrop();
      for (let times = 0; times < 3; times++) await press('Escape');
      popup.open = false;
      expect((await answer).reason).to.equal(reason ?? 'close');
    });
  }
});

describe('vetoes', () => {
  const vetoes = {
    'a cancelled event': { handler: (event) => event.preventDefault() },
    'waitUntil(false)': { handler: (event) => event.waitUntil(Promise.resolve(false)) },
    'a guard': { beforeDismiss: () => false },
    'an async guard': { beforeDismiss: async () => false },
  };
  for (const [name, { handler, beforeDismiss }] of Object.entries(vetoes)) {
    it(`${name} holds however often the user tries`, async () => {
      const { popup, ok } = await openPopup('<button id="ok" data-popup-dismiss>OK</button>', '', { beforeDismiss });
      const reasons = [];
      popup.addEventListener('dismissing', (event) => reasons.push(event.detail.reason));
      if (handler) popup.addEventListener('dismissing', handler);
      for (let times = 0; times < 3; times++) await press('Escape');
      await clickBackdrop();
      await click(ok);
      expect(reasons).to.eql(['escape', 'escape', 'escape', 'backdrop', 'dismiss']);
      expect([popup.state, page.isModal(popup), popup.busy]).to.eql(['open', true, false]);
    });
  }

  it('keeps the popup open and reports the error when a guard fails', async () => {
    const error = new Error('offline');
    const { popup } = await openPopup('Hi', '', { beforeDismiss: () => Promise.reject(error) });
    popup.dismiss();
    await until(() => !popup.busy);
    expect([popup.state, takeErrors()]).to.eql(['open', [error]]);
  });

  it('is busy while a guard is pending, and asks it once', async () => {
    const guard = Promise.withResolvers();
    const asked = [];
    const beforeDismiss = ({ result }) => asked.push(result) && guard.promise;
    const { popup, answer } = await openPopup('Hi', '', { beforeDismiss });
    popup.dismiss('first');
    await press('Escape');
    popup.dismiss('second');
    expect([popup.busy, popup.hasAttribute('busy'), panelOf(popup).ariaBusy]).to.eql([true, true, 'true']);
    guard.resolve();
    expect([(await answer).result, asked]).to.eql(['first', ['first']]);
    expect([popup.busy, popup.hasAttribute('busy')]).to.eql([false, false]);
  });

  it("does not let a late guard end the popup's next showing", async () => {
    const guard = Promise.withResolvers();
    const { popup } = await openPopup('Hi', '', { beforeDismiss: () => guard.promise });
    popup.dismiss();
    popup.open = false;
    await open(popup);
    guard.resolve(true);
    await page.nextFrame();
    expect([popup.state, popup.busy]).to.eql(['open', false]);
  });

  it('lets a guard ask a question of its own', async () => {
    const { sure, yes } = mount(
      '<app-popup id="sure"><button id="yes" data-popup-dismiss="y">Yes</button></app-popup>',
    );
    const beforeDismiss = async () => (await sure.showAsync()).result === 'y';
    const { answer } = await openPopup('Hi', '', { beforeDismiss });
    await clickBackdrop();
    await click(yes);
    expect((await answer).reason).to.equal('backdrop');
  });
});
