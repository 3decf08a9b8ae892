import { expect } from '@open-wc/testing';
import { PopupController, resetPopups, setPopupDefaults, showPopupAsync, withLoaderAsync } from '../../src/index.js';
import { type } from '../support/input.js';
import * as page from '../support/page.js';

const { boxOf, openPopup, rejection, takeWarnings, until } = page;

describe('a PopupController', () => {
  it('updates options in place, with text and focus kept, and answers', async () => {
    const controller = new PopupController();
    const { popup, field, answer } = await openPopup('<input id="field">', 'size="300"', {
      controller,
      className: 'a',
    });
    await type('x');
    controller.update({ size: 400, className: 'b' });
    await until(() => boxOf(popup).width === 400);
    controller.update({ size: undefined });
    await until(() => boxOf(popup).width === 300);
    await type('y');
    expect([field.value, popup.className, controller.element === popup]).to.eql(['xy', 'b', true]);
    controller.dismiss(7);
    expect((await answer).result).to.equal(7);
    await page.closeAll();
    expect(controller.element?.id).to.equal(undefined);
  });

  it('works before and while the popup waits, asks the guard, and does nothing afterwards', async () => {
    const { popup } = await openPopup();
    const controller = new PopupController();
    controller.update({ label: 'Early' });
    const answer = showPopupAsync(() => {}, { controller, beforeDismiss: ({ result }) => result === 2 });
    expect([controller.element.state, controller.element.label]).to.eql(['waiting', 'Early']);
    for (const result of [1, 2, 3]) controller.dismiss(result);
    expect([(await answer).result, popup.state]).to.eql([2, 'open']);
  });

  it('is refused in two showings at once, and serves one after another', async () => {
    const controller = new PopupController();
    const { popup } = await openPopup('Hi', '', { controller });
    const { other } = page.mount('<app-popup id="other">Hi</app-popup>');
    const { message } = await rejection(other.showAsync({ controller }));
    expect([message.includes('id="popup"'), other.state, other.open]).to.eql([true, 'closed', false]);
    popup.dismiss();
    await page.open(other, { controller });
    expect(controller.element.id).to.equal('other');
    expect((await rejection(popup.showAsync({ controller: new AbortController() }))).message).to.include(
      'new PopupController',
    );
  });

  it('warns of what an update cannot change', async () => {
    const controller = new PopupController();
    await openPopup('Hi', '', { controller });
    controller.update({ whenBusy: 'stack', sise: 3 });
    expect(takeWarnings().join()).to.match(/"whenBusy". Give it to the call.*"sise". Did you mean "size"/);
  });
});

describe('setPopupDefaults', () => {
  afterEach(resetPopups);

  it('gives way to an attribute, which gives way to an option, until it is undone', async () => {
    setPopupDefaults({ motion: 'slide', className: 'themed' });
    const undo = setPopupDefaults({ motion: 'zoom', lightDismiss: false });
    const seen = [];
    for (const [attributes, options] of [[''], ['motion="fade"'], ['motion="fade"', { motion: 'none' }]]) {
      const { popup } = await openPopup('Hi', attributes, options);
      seen.push(`${popup.motion} ${popup.lightDismiss} ${popup.className}`);
      await page.closeAll();
    }
    undo();
    const { popup } = await openPopup();
    expect([...seen, `${popup.motion} ${popup.lightDismiss}`]).to.eql([
      'zoom none themed',
      'fade none themed',
      'none none themed',
      'slide any',
    ]);
  });

  it('warns of an option that it does not take, and is forgotten by resetPopups()', async () => {
    setPopupDefaults({ timeout: 1, closeButton: true });
    expect(takeWarnings().join()).to.include('"timeout"');
    resetPopups();
    expect((await openPopup()).popup.closeButton).to.equal(false);
  });

  it('gives no way to end a loader', async () => {
    setPopupDefaults({ closeButton: true, lightDismiss: 'any', endOnNavigation: true, history: true });
    const task = Promise.withResolvers();
    const loaded = withLoaderAsync(task.promise, { delay: 0, minDuration: 0 });
    const { closeButton, lightDismiss, endOnNavigation, history } = await page.shown();
    expect([closeButton, lightDismiss, endOnNavigation, history]).to.eql([false, 'none', false, false]);
    task.resolve();
    await loaded;
  });
});
