import { expect } from '@open-wc/testing';
import { PopupController } from '../../src/index.js';
import { click, mouseMove, press } from '../support/input.js';
import { byKey, focusAfter, focusedLabel, item, menus, openMenu, untilMenus } from '../support/menus.js';
import * as page from '../support/page.js';

const { boxOf, until } = page;

/** Opens a menu whose submenu "Move to" loads. Each call of its function is in `calls`, for the test to settle. */
async function openLoading(setUp = byKey) {
  const calls = [];
  const makeItems = () => [
    { label: 'Move to', choices: ({ signal }) => new Promise((...settle) => calls.push({ signal, settle })) },
    'Delete',
  ];
  const settle = async (index, value) => {
    calls.at(-1).settle[index](value);
    await page.nextFrame();
  };
  const found = await openMenu({ ...setUp, given: makeItems() });
  return { ...found, calls, makeItems, reply: (items) => settle(0, items), fail: (error) => settle(1, error) };
}

describe('a submenu that loads', () => {
  it('calls its function when it first opens, shows a spinner, and then focuses its first item', async () => {
    const { answer, calls, reply } = await openLoading();
    expect(calls.length).to.equal(0);
    expect(await focusAfter('ArrowRight', 'Enter')).to.eql(['Loading…', 'Loading…']);
    expect(boxOf(menus()[1].querySelector('.popup-menu-spinner')).width).to.be.above(0);
    await reply([{ label: 'Here', value: 0, disabled: true }, 'Inbox']);
    expect([focusedLabel(), ...(await focusAfter('ArrowLeft', 'ArrowRight'))]).to.eql(['Inbox', 'Move to', 'Inbox']);
    await press('Enter');
    expect([await answer, calls.length]).to.eql(['Inbox', 1]);
  });

  it('aborts when it closes, does not reopen for the late reply, and asks again next time', async () => {
    const { calls, reply } = await openLoading();
    await focusAfter('ArrowRight', 'Escape');
    await reply(['Stale']);
    expect([calls[0].signal.aborted, menus().length, focusedLabel()]).to.eql([true, 1, 'Move to']);
    expect([await focusAfter('ArrowRight'), calls.length]).to.eql([['Loading…'], 2]);
  });

  it('shows a failure as text, with a way to try again', async () => {
    const { fail, reply } = await openLoading();
    await press('ArrowRight');
    await fail(new Error('<b>Offline</b>'));
    expect([focusedLabel(), page.focused().textContent]).to.eql(['Try again', 'Try again<b>Offline</b>']);
    expect(await focusAfter('Enter')).to.eql(['Loading…']);
    await reply(['Inbox']);
    expect(focusedLabel()).to.equal('Inbox');
  });

  it('reports bad items by name, and leaves the menu usable', async () => {
    const { answer, reply } = await openLoading();
    await press('ArrowRight');
    await reply({ folders: [] });
    expect(String(page.takeErrors())).to.contain('The submenu "Move to" cannot have {"folders":[]}');
    await click(item('Delete'));
    expect(await answer).to.equal('Delete');
  });

  it("says that it is empty, in the opener's language", async () => {
    const { reply } = await openLoading({ ...byKey, wrapper: 'lang="de"' });
    await press('ArrowRight');
    await reply([]);
    expect(focusedLabel()).to.equal('Keine Einträge');
  });

  it('stays on its side, under the pointer, when its items are wider than the room there', async () => {
    const { reply } = await openLoading({ wrapper: 'style="margin:40px 0 0 430px"' });
    await mouseMove(item('Move to'));
    await untilMenus(2);
    await mouseMove(item('Loading…'));
    const { left, top } = boxOf(menus()[1]);
    await reply(['A folder whose name is long enough to need more room']);
    await page.nextFrame();
    expect(boxOf(menus()[1])).to.include({ left, top });
  });

  it('is not loaded again by an update that gives it a new function', async () => {
    const controller = new PopupController();
    const { calls, makeItems, reply } = await openLoading({ ...byKey, options: { controller } });
    await press('ArrowRight');
    controller.update({ choices: makeItems() });
    await reply(['Inbox']);
    controller.update({ choices: makeItems() });
    expect([calls.length, focusedLabel()]).to.eql([1, 'Inbox']);
  });

  it('takes a promise, and shows its error if it has rejected', async () => {
    const broken = Promise.reject(new Error('Offline'));
    broken.catch(() => {});
    const given = [
      { label: 'Labels', choices: broken },
      { label: 'Move to', choices: Promise.resolve(['Inbox']) },
    ];
    await openMenu({ ...byKey, given });
    expect(await focusAfter('ArrowRight', 'ArrowLeft', 'ArrowDown', 'ArrowRight')).to.eql([
      'Offline',
      'Labels',
      'Move to',
      'Inbox',
    ]);
  });
});

describe('a menu whose items are a promise', () => {
  it('opens at once, and starts at the item that was asked for', async () => {
    let resolve;
    const given = new Promise((settle) => (resolve = settle));
    await openMenu({ ...byKey, given, options: { initialFocus: 'last' } });
    expect(focusedLabel()).to.equal('Loading…');
    resolve(['A', 'B']);
    await until(() => item('B'));
    expect(focusedLabel()).to.equal('B');
  });

  it('rejects with the cause if the promise does, and gives focus back', async () => {
    let reject;
    const { answer, opener } = await openMenu({ ...byKey, given: new Promise((_, fail) => (reject = fail)) });
    const cause = new Error('Offline');
    reject(cause);
    expect(await page.rejection(answer)).to.include({ code: 'bad-source', cause });
    page.expectFocus(opener);
  });
});
