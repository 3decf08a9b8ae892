import { expect } from '@open-wc/testing';
import { menuAsync, watchContextMenu } from '../../src/index.js';
import { click, press, supports, tap, touchEnd, touchMove, touchStart } from '../support/input.js';
import { item, menus, untilMenus } from '../support/menus.js';
import * as page from '../support/page.js';

const { boxOf, itIf } = page;
const menuBox = () => boxOf(menus()[0].parentNode);

describe('watchContextMenu', () => {
  let root, row, answers, clicks, undo;
  beforeEach(() => {
    ({ root, row } = page.mount('<div id="row" tabindex="0" style="height:300px">A row</div>'));
    answers = [];
    clicks = 0;
    row.onclick = () => clicks++;
    undo = watchContextMenu(row, (anchor) => answers.push(menuAsync(['Rename', 'Delete'], { anchor })));
    page.afterTest(undo);
  });
  const itRightClicks = (title, test) => itIf(supports.otherButtons, 'the driver has one button', title, test);
  const itTouches = (title, test) => itIf(supports.touch, 'the driver has no touch', title, test);

  itRightClicks('opens at a right-click, and another elsewhere moves the menu', async () => {
    await click({ x: 100, y: 100 }, { button: 'right' });
    await untilMenus(1);
    expect([Math.round(menuBox().left), Math.round(menuBox().top)]).to.eql([100, 102]);
    await click({ x: 400, y: 50 }, { button: 'right' });
    await page.until(() => menus().length === 1 && Math.round(menuBox().left) === 400);
    await click(item('Delete'));
    expect(await Promise.all(answers)).to.eql([null, 'Delete']);
  });

  itRightClicks('gives way to the menu of a button in the same row', async () => {
    const more = row.appendChild(Object.assign(document.createElement('button'), { textContent: 'More' }));
    more.onclick = () => menuAsync(['Other']);
    await click({ x: 400, y: 100 }, { button: 'right' });
    await untilMenus(1);
    await click(more);
    expect([await answers[0], menus().map(({ textContent }) => textContent)]).to.eql([null, ['Other']]);
  });

  itRightClicks("keeps the browser's menu off ours", async () => {
    await click(row, { button: 'right' });
    await untilMenus(1);
    const isPrevented = page.next(document, 'contextmenu').then((event) => event.defaultPrevented);
    await click(item('Rename'), { button: 'right' });
    expect([await isPrevented, menus().length]).to.eql([true, 1]);
  });

  itRightClicks('is heard by the nearest watcher alone, and by none after the undo', async () => {
    let outer = 0;
    page.afterTest(watchContextMenu(root, () => outer++));
    await click({ x: 400, y: 50 }, { button: 'right' });
    undo();
    await click({ x: 100, y: 50 }, { button: 'right' });
    expect([answers.length, outer]).to.eql([1, 1]);
  });

  it('opens once for Shift+F10, by the element', async () => {
    row.focus();
    await press('Shift+F10');
    await untilMenus(1);
    expect(menuBox().top).to.be.closeTo(boxOf(row).bottom + 4, 1);
    await press('Enter');
    expect(await Promise.all(answers)).to.eql(['Rename']);
    page.expectFocus(row);
  });

  itTouches('opens once for a long press, whose lift neither closes nor chooses nor clicks', async () => {
    await touchStart({ x: 200, y: 200 });
    await untilMenus(1);
    await touchEnd();
    expect([menus().length, answers.length, clicks]).to.eql([1, 1, 0]);
    await tap(item('Delete'));
    expect(await answers[0]).to.equal('Delete');
  });

  itTouches('gives what was pressed as the target of a long press in a shadow root', async () => {
    const shadow = row.attachShadow({ mode: 'open' });
    shadow.innerHTML = '<div><p style="height:200px">Inside</p></div>';
    const targets = new Promise((resolve) => {
      page.afterTest(watchContextMenu(shadow.firstChild, (event) => resolve([event.target, event.composedPath()[0]])));
    });
    await touchStart({ x: 200, y: 100 });
    const names = (await targets).map((target) => target?.localName);
    await touchEnd();
    expect(names).to.eql(['p', 'p']);
  });

  itTouches('does not open for a finger that travels', async () => {
    row.style.touchAction = 'none';
    const timers = [];
    const original = window.setTimeout;
    page.afterTest(() => (window.setTimeout = original));
    // A long press is made to last for good, and then to be over at once, so that the driver's speed does not matter.
    window.setTimeout = (action, ms) => (ms === 500 ? timers.push(action) + 1e6 : original(action, ms));
    const { clearTimeout } = window;
    page.afterTest(() => (window.clearTimeout = clearTimeout));
    window.clearTimeout = (id) => (id > 1e6 ? (timers[id - 1e6 - 1] = undefined) : clearTimeout(id));
    await touchStart({ x: 200, y: 200 });
    await touchMove({ x: 260, y: 200 });
    const left = timers.filter(Boolean).length;
    await touchEnd();
    expect([timers.length, left]).to.eql([1, 0]);
  });

  it('opens no second menu from the first, when it watches the body', async () => {
    undo();
    page.afterTest(watchContextMenu(document.body, (anchor) => menuAsync(['Copy'], { anchor })));
    row.focus();
    await press('Shift+F10');
    await untilMenus(1);
    await press('Shift+F10');
    expect(menus().length).to.equal(1);
  });

  it('names what it cannot watch or call', () => {
    expect(() => watchContextMenu('#row', () => {})).to.throw('"#row". Give an element');
    expect(() => watchContextMenu(row)).to.throw('undefined. Give a function');
  });
});
