// One set of facts, for a menu that `menuAsync` draws and for one in markup.
import { expect } from '@open-wc/testing';
import { confirmAsync, menuAsync, watchMenuButton } from '../../src/index.js';
import '../../src/menu.js';
import { accessibilityTree } from '../support/accessibility-tree.js';
import { click, doubleClick, mouseMove, press, supports } from '../support/input.js';
import { byText, focusedText, openLevels, textAfter, untilLevels } from '../support/menus.js';
import * as page from '../support/page.js';

const { boxOf, expectFocus, itIf, panelOf, until } = page;
const submenu =
  '<app-popup menu id="folders"><button value="Inbox">Inbox</button><button value="Spam">Spam</button></app-popup>';

function declare(where) {
  return (wrapper, { sheet = false }) => {
    const found = page.mount(`<div ${wrapper}>
      <button id="opener" data-popup-show="menu">Actions</button><button id="after">After</button>
      <app-popup menu id="menu" sheet="${sheet}">
        <button value="Rename">Rename</button><button data-popup-show="folders">Move to</button>
        ${where === 'inside' ? submenu : ''}<hr><button data-popup-dismiss="Delete">Delete</button>
      </app-popup>${where === 'beside' ? submenu : ''}</div>`);
    return { ...found, answer: page.next(found.menu, 'dismissed').then(({ detail }) => detail.result ?? null) };
  };
}

const kinds = {
  menuAsync(wrapper, more) {
    const found = page.mount(
      `<div ${wrapper}><button id="opener">Actions</button><button id="after">After</button></div>`,
    );
    const items = ['Rename', { label: 'Move to', choices: ['Inbox', 'Spam'] }, { separator: true }, 'Delete'];
    const answer = new Promise((resolve) => {
      page.afterTest(watchMenuButton(found.opener, (options) => resolve(menuAsync(items, { ...options, ...more }))));
    });
    return { ...found, answer };
  },
  'markup with a submenu inside': declare('inside'),
  'markup with a submenu beside': declare('beside'),
};

for (const [kind, create] of Object.entries(kinds)) {
  async function open({ key = 'Enter', wrapper = 'style="margin:40px 250px"', options = {} } = {}) {
    const found = create(wrapper, options);
    found.opener.focus();
    await press(key);
    await untilLevels(1);
    return found;
  }

  describe(`a menu from ${kind}`, () => {
    it('stands under its button, moves by keys, and gives focus back with its answer', async () => {
      const { answer, opener } = await open({ key: 'ArrowUp' });
      const box = boxOf(openLevels()[0]);
      expect([box.left - boxOf(opener).left, box.top - boxOf(opener).bottom - 4].map(Math.abs)).to.satisfy((gaps) =>
        gaps.every((gap) => gap < 1),
      );
      expect([focusedText(), page.isLocked(), boxOf(byText('Rename')).height]).to.eql(['Delete', false, 32]);
      expect(await textAfter('ArrowDown', 'm', 'End', 'Home')).to.eql(['Rename', 'Move to', 'Delete', 'Rename']);
      await press('Space');
      expect([await answer, openLevels().length]).to.eql(['Rename', 0]);
      expectFocus(opener);
    });

    it('opens and closes a submenu by keys, right to left too', async () => {
      const { answer, opener } = await open({ wrapper: 'dir="rtl" style="margin:40px 250px"' });
      expect(await textAfter('ArrowDown', 'ArrowLeft', 'ArrowRight', 'Enter', 'Escape', 'Space', 'ArrowDown')).to.eql([
        'Move to',
        'Inbox',
        'Move to',
        'Inbox',
        'Move to',
        'Inbox',
        'Spam',
      ]);
      expect(boxOf(byText('Inbox')).right).to.be.below(boxOf(byText('Move to')).left);
      await press('Enter');
      expect([await answer, openLevels().length]).to.eql(['Spam', 0]);
      expectFocus(opener);
    });

    it('opens a submenu under a resting pointer, and chooses from it by a click', async () => {
      const { answer } = await open();
      await mouseMove(byText('Move to'));
      await untilLevels(2);
      await mouseMove(byText('Inbox'));
      expect(focusedText()).to.equal('Inbox');
      await click(byText('Spam'));
      expect([await answer, openLevels().length]).to.eql(['Spam', 0]);
    });

    it('closes altogether on Tab in a submenu, which goes on from the button', async () => {
      const { answer, after } = await open();
      await textAfter('ArrowDown', 'ArrowRight', 'Tab');
      expect([await answer, openLevels().length]).to.eql([null, 0]);
      expectFocus(after);
    });

    it('gives its place to a submenu at 360 px, with a row that leads back', async () => {
      await page.resizeTo(360, 640);
      const { answer } = await open({ wrapper: '' });
      const [parent] = openLevels();
      await click(byText('Move to'));
      await untilLevels(2);
      const { left, top } = boxOf(parent);
      expect(boxOf(openLevels()[1])).to.include({ left, top });
      expect([focusedText(), getComputedStyle(panelOf(parent)).opacity]).to.eql(['Inbox', '0']);
      await click(document.querySelector('.popup-menu-back'));
      await untilLevels(1);
      expect([focusedText(), getComputedStyle(panelOf(parent)).opacity]).to.eql(['Move to', '1']);
      await textAfter('ArrowRight', 'Enter');
      expect(await answer).to.equal('Inbox');
    });

    it('is a sheet with a way back, if it is asked to be', async () => {
      const { answer, opener } = await open({ options: { sheet: true } });
      await page.shown();
      await press('ArrowDown');
      for (const [keys, text] of [
        [['Enter'], 'Inbox'],
        [['Home', 'Enter'], 'Move to'],
        [['Enter'], 'Inbox'],
      ]) {
        await textAfter(...keys);
        await page.shown();
        expect(focusedText()).to.equal(text);
      }
      await press('Enter');
      expect([await answer, page.isLocked()]).to.eql(['Inbox', false]);
      expectFocus(opener);
    });

    it('keeps its first item focused when a sheet opens with the pointer on the backdrop', async () => {
      await mouseMove(page.backdropPoint);
      await open({ options: { sheet: true } });
      await page.shown();
      for (const x of [20, 40]) await mouseMove({ ...page.backdropPoint, x });
      expect(await textAfter('ArrowDown')).to.eql(['Move to']);
    });

    it('does not let a double-click on an item answer the question that it raises', async () => {
      const { answer } = await open();
      const sure = answer.then(() => confirmAsync('Sure?'));
      await doubleClick(byText('Delete'));
      await page.shown();
      await press('Enter');
      expect(await sure).to.equal(true);
    });

    it("follows the page's switch to a dark theme, in its submenu too", async () => {
      await open();
      await textAfter('ArrowDown', 'ArrowRight');
      page.addStyle('.night body { background: #111; color: #eee }');
      document.documentElement.classList.add('night');
      page.afterTest(() => document.documentElement.removeAttribute('class'));
      const schemes = () => openLevels().map((popup) => getComputedStyle(panelOf(popup)).colorScheme);
      await until(() => schemes().every((scheme) => scheme === 'dark'));
      expect(schemes()).to.eql(['dark', 'dark']);
    });

    it("keeps its look under the page's rules for buttons and its reset", async () => {
      page.addStyle('* { margin: 0; padding: 0 } button { padding: 20px; border: 3px solid; background: red }');
      await open();
      const { backgroundColor, borderTopWidth } = getComputedStyle(byText('Delete'));
      expect([backgroundColor, borderTopWidth, boxOf(byText('Delete')).height]).to.eql(['rgba(0, 0, 0, 0)', '0px', 32]);
    });

    itIf(supports.cdp, 'only Chromium shows its tree', 'is announced as a menu of items', async () => {
      await open();
      await textAfter('ArrowDown', 'ArrowRight');
      const tree = (await accessibilityTree()).filter(({ role }) => /menu|dialog|button/.test(role));
      const told = tree.map(({ role, name, expanded, controls }) => [role, name, expanded, controls && 'controls']);
      expect(told.map((facts) => facts.filter(Boolean).join(' '))).to.have.members([
        'button Actions true controls',
        'button After',
        'menu Actions',
        'menuitem Rename',
        'menuitem Move to true controls',
        'menuitem Delete',
        'menu Move to',
        'menuitem Inbox',
        'menuitem Spam',
      ]);
    });
  });
}
