import { expect } from '@open-wc/testing';
import { confirmAsync, dismissAll, menuAsync, PopupController, setPopupDefaults } from '../../src/index.js';
import { accessibilityTree } from '../support/accessibility-tree.js';
import { expectAccessibleMenu } from '../support/axe.js';
import { cdp, click, mouseMove, press, supports, tap, type } from '../support/input.js';
import {
  byKey,
  focusAfter,
  focusedLabel,
  item,
  items,
  itemsOf,
  menus,
  openMenu,
  untilMenus,
} from '../support/menus.js';
import * as page from '../support/page.js';

const { boxOf, expectFocus, itIf, rejection, until } = page;

/** Puppeteer's keyboard for Chromium has no accented letters. */
async function pressLetter(key, modifiers = 0) {
  if (!supports.cdp) return press(key);
  for (const type of ['keyDown', 'keyUp']) await cdp('Input.dispatchKeyEvent', { type, key, modifiers });
}

describe('a menu', () => {
  it('stands under its opener, leaves the page usable, and gives what is clicked', async () => {
    const { opener, answer } = await openMenu();
    const box = boxOf(menus()[0].parentNode);
    expect([box.left, box.top]).to.satisfy(
      ([x, y]) => Math.abs(x - boxOf(opener).left) < 1 && Math.abs(y - boxOf(opener).bottom - 4) < 1,
    );
    expect([page.isLocked(), page.current(), opener.ariaExpanded]).to.eql([false, null, 'true']);
    await click(item('Delete'));
    expect([await answer, opener.ariaExpanded]).to.eql(['delete', null]);
    expectFocus(opener);
  });

  it('keeps the type of a value, also one that is falsy', async () => {
    const { answer } = await openMenu({ given: [0, { label: 'No', value: false }] });
    await click(item('0'));
    expect(await answer).to.equal(0);
  });

  it('gives null for a press outside, which lands, and its opener does not reopen it', async () => {
    const found = await openMenu();
    let clicks = 0;
    found.after.onclick = () => clicks++;
    await click(found.after);
    expect([await found.answer, clicks]).to.eql([null, 1]);
    await click(found.opener);
    await untilMenus(1);
    await click(found.opener);
    expect([await found.answer, menus().length]).to.eql([null, 0]);
  });

  it('moves by arrows, Home, End and letters, round its ends', async () => {
    await openMenu(byKey);
    expect(focusedLabel()).to.equal('Rename');
    expect(await focusAfter('ArrowUp', 'ArrowDown', 'ArrowDown', 'End', 'Home', 'p', 'p')).to.eql([
      'Delete',
      'Rename',
      'Move to',
      'Delete',
      'Rename',
      'Pinned',
      'Print',
    ]);
  });

  it('takes a space in a search for part of it', async () => {
    await openMenu({ ...byKey, given: ['New file', 'New folder'] });
    await type('new fo');
    expect([menus().length, focusedLabel()]).to.eql([1, 'New folder']);
  });

  for (const [typed, label] of [
    ['lą', 'Ląd'],
    ['lak', 'Laka'],
    ['lad', 'Ląd'],
    ['ló', 'Lody'],
  ]) {
    it(`finds ${label} when ${typed} is typed`, async () => {
      await openMenu({ ...byKey, given: ['Inne', 'Laka', 'Ląd', 'Lody'] });
      for (const key of typed) await pressLetter(key);
      expect(focusedLabel()).to.equal(label);
    });
  }

  itIf(supports.cdp, 'only Chromium can send it', 'takes a letter that is typed with Option on a Mac', async () => {
    await openMenu({ ...byKey, given: ['Inne', 'Źle'] });
    await pressLetter('ź', 1);
    expect(focusedLabel()).to.equal('Źle');
  });

  for (const key of ['Enter', 'Space']) {
    it(`chooses by ${key}, which does not go on to press the opener`, async () => {
      const found = await openMenu({ activate: () => press(key) });
      await press(key);
      expect([await found.answer, menus().length]).to.eql(['rename', 0]);
    });
  }

  it('lets a disabled item be found but not chosen', async () => {
    await openMenu(byKey);
    await focusAfter('End', 'ArrowUp', 'Enter');
    expect(focusedLabel()).to.equal('Print');
    await click(item('Print'));
    expect(menus().length).to.equal(1);
  });

  it('closes altogether on Tab, which goes on from the opener', async () => {
    const { answer, after } = await openMenu(byKey);
    await focusAfter('ArrowDown', 'ArrowRight');
    await press('Tab');
    expect([await answer, menus().length]).to.eql([null, 0]);
    expectFocus(after);
  });

  it('is usable over a modal, and Escape ends it alone', async () => {
    const { inner, popup } = await page.openPopup('<button id="inner">More</button>');
    let answer;
    inner.onclick = () => (answer = menuAsync(items));
    await click(inner);
    await untilMenus(1);
    await press('Escape');
    expect([await answer, popup.state]).to.eql([null, 'open']);
    await click(inner);
    await untilMenus(1);
    await click(item('Move to'));
    await untilMenus(2);
    await click(item('Spam'));
    expect([await answer, popup.state]).to.eql(['Spam', 'open']);
  });

  it('hands focus on through a question that its answer raises', async () => {
    const { opener, answer } = await openMenu(byKey);
    const sure = answer.then(() => confirmAsync('Sure?'));
    await press('Enter');
    await page.shown();
    await press('Escape');
    expect(await sure).to.equal(false);
    expectFocus(opener);
  });

  it('asks its guard, which sees the value', async () => {
    const beforeDismiss = ({ result }) => result !== 'rename';
    const { answer } = await openMenu({ options: { beforeDismiss } });
    await click(item('Rename'));
    await click(item('Pinned'));
    expect(await answer).to.equal('pin');
  });

  it('is updated and answered by a controller, and focus stays on its item', async () => {
    const controller = new PopupController();
    const { answer } = await openMenu({ ...byKey, given: ['A', 'B'], options: { controller } });
    await press('ArrowDown');
    controller.update({ choices: ['New', 'A', 'B'] });
    expect([focusedLabel(), itemsOf(menus()[0]).length, controller.element.state]).to.eql(['B', 3, 'open']);
    controller.dismiss('own');
    expect(await answer).to.equal('own');
  });

  it('takes sheet and classes from the defaults, and nothing else', async () => {
    const classes = { button: 'row', destructive: 'danger' };
    page.afterTest(setPopupDefaults({ classes, lightDismiss: 'none', closeButton: true, className: 'dialog' }));
    const { answer } = await openMenu();
    const popup = menus()[0].parentNode;
    expect([item('Delete').className, popup.className, popup.closeButton]).to.eql([
      'popup-menu-item row danger',
      '',
      false,
    ]);
    await press('Escape');
    expect(await answer).to.equal(null);
  });

  it('has our look again with empty classes, and warns once of a property that it has no use for', async () => {
    page.afterTest(setPopupDefaults({ classes: { button: 'btn', destructive: 'btn-danger' } }));
    const given = ['A', 'B'].map((label) => ({ label, value: label, destructive: true, action() {} }));
    await openMenu({ given, options: { classes: { button: '', destructive: '' } } });
    expect(item('A').className).to.equal('popup-menu-item popup-menu-look popup-destructive');
    expect(page.takeWarnings().map((text) => text.includes('"A" ignores "action"'))).to.eql([true]);
  });

  it('is ended by dismissAll, with its submenus', async () => {
    const { answer } = await openMenu(byKey);
    await focusAfter('ArrowDown', 'ArrowRight');
    dismissAll();
    expect([await answer, menus().length]).to.eql([null, 0]);
  });

  it('shows strings as text, and drops separators that divide nothing', async () => {
    const line = { separator: true };
    await openMenu({ given: [line, '<b>A</b>', line, line, { label: 'B', value: 1, shortcut: '<i>' }, line] });
    expect([...menus()[0].children].map(({ role, textContent }) => `${role} ${textContent}`)).to.eql([
      'menuitem <b>A</b>',
      'separator ',
      'menuitem B<i>',
    ]);
  });

  it('reaches the last of 10,000 items', async () => {
    const { answer } = await openMenu({ ...byKey, given: Array.from({ length: 10_000 }, (_, index) => index) });
    await press('End');
    await until(() => boxOf(page.focused()).bottom < innerHeight && boxOf(page.focused()).top > 0);
    await press('Enter');
    expect(await answer).to.equal(9999);
  });

  it("has no axe finding but its panel's role", async () => {
    await openMenu(byKey);
    await expectAccessibleMenu(menus()[0].parentNode);
  });

  itIf(supports.cdp, 'only Chromium shows its tree', 'has the roles, names and states of a menu', async () => {
    await openMenu(byKey);
    await focusAfter('ArrowDown', 'ArrowRight');
    const tree = (await accessibilityTree()).filter(({ role }) => role.startsWith('menu'));
    const named = (name, role) => tree.find((node) => node.name === name && node.role === role);
    expect(tree.filter(({ role }) => role === 'menu').map(({ name }) => name)).to.have.members(['Actions', 'Move to']);
    expect(named('Rename', 'menuitem').keyshortcuts).to.equal('F2');
    expect(named('Move to', 'menuitem')).to.include({ hasPopup: 'menu', expanded: true });
    expect([named('Pinned', 'menuitemcheckbox').checked, named('Print', 'menuitem').disabled]).to.eql(['true', true]);
  });
});

describe('a submenu', () => {
  for (const [dir, inwards, outwards] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`opens by ${inwards} on that side, and closes by ${outwards} or Escape, in ${dir}`, async () => {
      const { answer } = await openMenu({ ...byKey, wrapper: `dir="${dir}" style="margin:40px 250px"` });
      expect(await focusAfter('ArrowDown', inwards)).to.eql(['Move to', 'Inbox']);
      expect(boxOf(item('Inbox')).left > boxOf(item('Move to')).left).to.equal(dir === 'ltr');
      expect(boxOf(item('Inbox')).top).to.be.closeTo(boxOf(item('Move to')).top, 1);
      expect(await focusAfter(outwards, 'Enter', 'End', inwards, 'Escape', 'Escape', inwards, 'ArrowDown')).to.eql([
        'Move to',
        'Inbox',
        'Labels',
        'Red',
        'Labels',
        'Move to',
        'Inbox',
        'Archive',
      ]);
      await press('Enter');
      expect([await answer, menus().length]).to.eql(['Archive', 0]);
    });
  }

  it('flips at the edge of the screen', async () => {
    await openMenu({ ...byKey, wrapper: 'style="margin-left:600px"' });
    await focusAfter('ArrowDown', 'ArrowRight');
    expect(boxOf(item('Inbox')).right).to.be.below(boxOf(item('Move to')).left);
  });

  it('opens under a resting pointer, stays while that crosses other items towards it, and closes when it turns away', async () => {
    await openMenu();
    const from = boxOf(item('Move to'));
    await mouseMove({ x: from.right - 60, y: from.bottom - 4 });
    await untilMenus(2);
    // The driver may be slower than the menu is patient, so look at the moment of the move.
    const atMove = page.next(window, 'pointermove').then(() => menus().length);
    await mouseMove({ x: from.right - 20, y: from.bottom + 12 });
    expect(await atMove).to.equal(2);
    await mouseMove({ x: from.left + 20, y: from.bottom + 14 });
    expect([menus().length, focusedLabel()]).to.eql([1, 'Pinned']);
  });

  it('that opened under the pointer is all that Escape closes', async () => {
    await openMenu();
    await mouseMove(item('Move to'));
    await untilMenus(2);
    await press('Escape');
    expect([menus().length, focusedLabel()]).to.eql([1, 'Move to']);
  });

  itIf(supports.touch, 'the driver has no touch', 'opens by tap', async () => {
    const { answer } = await openMenu({ activate: tap });
    await tap(item('Move to'));
    await untilMenus(2);
    await tap(item('Inbox'));
    expect(await answer).to.equal('Inbox');
  });

  it('is a sheet with a way back, where its menu is one', async () => {
    await page.resizeTo(360, 640);
    const { answer, opener } = await openMenu({ wrapper: '', options: { sheet: 600 } });
    expect(boxOf(await page.shown())).to.include({ width: 360, bottom: 640 });
    await click(item('Move to'));
    await until(() => item('Inbox'));
    await click(itemsOf(menus()[0])[0]);
    await until(() => item('Rename'));
    await click(item('Move to'));
    await until(() => item('Spam'));
    await click(item('Spam'));
    expect([await answer, page.isLocked()]).to.eql(['Spam', false]);
    expectFocus(opener);
  });
});

describe('bad items', () => {
  const loop = { label: 'Again', choices: [] };
  loop.choices.push(loop);
  const nested = (depth) => (depth ? [{ label: `Level ${depth}`, choices: nested(depth - 1) }] : ['End']);
  for (const [given, code, words] of [
    [[], 'bad-source', 'at least one'],
    ['Rename', 'bad-source', '"Rename" as its items'],
    [Promise.resolve([]), 'bad-source', 'at least one'],
    [['A', null], 'bad-source', 'null is no menu item'],
    [[{ text: 'A' }], 'bad-source', '{"text":"A"} is no menu item. Give text'],
    [[{ label: 'A', choices: 'B' }], 'bad-source', 'The submenu "A" cannot have "B"'],
    [[loop], 'bad-source', 'The submenu "Again" holds itself'],
    [nested(10), 'limit', '"Level 1" is more than 10 menus deep'],
    [Array(20_001).fill('A'), 'limit', 'more than 20000'],
  ]) {
    it(`are refused: ${words}`, async () => {
      const error = await rejection(menuAsync(given));
      expect([error.code, menus().length]).to.eql([code, 0]);
      expect(error.message).to.contain(words);
    });
  }
});
