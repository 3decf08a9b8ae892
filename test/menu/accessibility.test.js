import { expect } from '@open-wc/testing';
import { menuAsync } from '../../src/index.js';
import { accessibilityTree } from '../support/accessibility-tree.js';
import { click, press, supports } from '../support/input.js';
import { byKey, item, menus, openMenu, untilMenus } from '../support/menus.js';
import * as page from '../support/page.js';

const itHasTree = (title, test) => page.itIf(supports.cdp, 'only Chromium shows its tree', title, test);
const icon = '<i aria-hidden="true">more_vert</i>';

async function openFrom(button) {
  button.onclick = () => menuAsync(['Rename']);
  await click(button);
  await untilMenus(1);
}
async function namesOf(role) {
  return (await accessibilityTree()).filter((node) => node.role === role).map(({ name }) => name.trim());
}

describe('what assistive technology is told of a menu', () => {
  for (const sheet of [false, true]) {
    itHasTree(`is a menu and no dialog, ${sheet ? 'as a sheet' : 'by its button'}`, async () => {
      await openMenu({ ...byKey, given: ['Rename'], options: { sheet } });
      if (sheet) await page.shown();
      expect([await namesOf('dialog'), await namesOf('menu')]).to.eql([[], ['Actions']]);
    });
  }

  for (const [how, markup] of Object.entries({
    'text beside an icon': `<button id="button">${icon} Actions</button>`,
    'an image': '<button id="button"><img alt="Actions" width="20" height="20"></button>',
    'a title': `<button id="button" title="Actions">${icon}</button>`,
    'aria-labelledby': '<b id="name">Actions</b><button id="button" aria-labelledby="name">…</button>',
  })) {
    it(`is the name that its button has from ${how}`, async () => {
      await openFrom(page.mount(markup).button);
      expect(supports.cdp ? await namesOf('menu') : [menus()[0].ariaLabel]).to.eql(['Actions']);
    });
  }

  itHasTree('is the name of a button in a shadow root, which controls it', async () => {
    const root = page.mount('<p id="host">Actions</p>').host.attachShadow({ mode: 'open' });
    root.innerHTML = `<button>${icon}<slot></slot></button>`;
    await openFrom(root.firstChild);
    expect(await namesOf('menu')).to.eql(['Actions']);
    if ('ariaControlsElements' in root.firstChild)
      expect(root.firstChild.ariaControlsElements[0].role).to.equal('menu');
  });

  it('is which button or item controls it, while it is open', async () => {
    const { opener } = await openMenu({ ...byKey, given: [{ label: 'More', choices: ['A'] }] });
    await press('ArrowRight');
    const controlled = [opener, item('More')].map((each) =>
      document.getElementById(each.getAttribute('aria-controls')),
    );
    expect(controlled.map((menu) => menus().indexOf(menu))).to.eql([0, 1]);
    await press('Tab');
    expect(opener.getAttributeNames()).to.eql(['id']);
  });

  it("is each shortcut in ARIA's key names, or not at all", async () => {
    const expected = {
      'Ctrl+C': 'Control+C',
      'ctrl + shift + z': 'Control+Shift+Z',
      '⇧⌘S': 'Shift+Meta+S',
      '⌘+': 'Meta+Plus',
      'Ctrl++': 'Control+Plus',
      'Alt+←': 'Alt+ArrowLeft',
      Del: 'Delete',
      'Strg+C': null,
      'G then I': null,
    };
    const shortcuts = Object.keys(expected);
    await openMenu({ given: shortcuts.map((shortcut) => ({ label: shortcut, value: 1, shortcut })) });
    expect(shortcuts.map((label) => item(label).getAttribute('aria-keyshortcuts'))).to.eql(Object.values(expected));
  });
});
