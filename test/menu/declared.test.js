import { expect } from '@open-wc/testing';
import { setPopupDefaults } from '../../src/index.js';
import '../../src/menu.js';
import { expectAccessibleMenu } from '../support/axe.js';
import { click, press } from '../support/input.js';
import { byText, focusedText, openLevels, textAfter, untilLevels } from '../support/menus.js';
import * as page from '../support/page.js';

async function openDeclared(content, attributes = '', rest = '') {
  const found = page.mount(`<button id="opener" data-popup-show="menu">Account</button>
    <app-popup menu id="menu" ${attributes}>${content}</app-popup>${rest}`);
  const outcome = page.next(found.menu, 'dismissed').then(({ detail }) => detail);
  const markup = found.root.innerHTML;
  found.opener.focus();
  await press('Enter');
  await untilLevels(1);
  return { ...found, outcome, markup };
}

const account = `<ul>
  <li><a href="#profile">Profile</a></li>
  <li><button disabled>Billing</button></li>
  <li hidden><button>Admin</button></li>
  <li style="display:none"><button>Debug</button></li>
  <li><a href="#team" aria-disabled="true">Team</a></li>
  <li><form id="form"><button data-popup-dismiss="out"><i aria-hidden="true">logout</i>Sign out</button></form></li>
</ul>`;

describe('a menu in markup', () => {
  afterEach(() => history.replaceState(null, '', location.pathname + location.search));

  it('finds items in lists and forms, and passes over those that are disabled or hidden', async () => {
    const { menu } = await openDeclared(account);
    expect(await textAfter('ArrowDown', 'Enter', 'Home', 's')).to.eql(['Team', 'Team', 'Profile', 'logoutSign out']);
    expect(location.hash).to.equal('');
    await expectAccessibleMenu(menu);
  });

  for (const key of ['Enter', 'Space']) {
    it(`follows a link by ${key}, and closes`, async () => {
      const { outcome } = await openDeclared(account);
      const followed = page.next(window, 'hashchange');
      await press(key);
      await followed;
      expect([(await outcome).reason, location.hash]).to.eql(['dismiss', '#profile']);
    });
  }

  it("closes for a router's link, which prevents its click", async () => {
    const { outcome } = await openDeclared(account);
    byText('Profile').onclick = (event) => event.preventDefault();
    await click(byText('Profile'));
    expect([(await outcome).reason, location.hash]).to.eql(['dismiss', '']);
  });

  it('submits a form once, and dismisses with the answer of its button', async () => {
    const { outcome, form } = await openDeclared(account);
    let submits = 0;
    form.onsubmit = (event) => event.preventDefault(submits++);
    await textAfter('End', 'Enter');
    expect([(await outcome).result, submits]).to.eql(['out', 1]);
  });

  it('stays open for data-popup-keep-open, and clicks once for each key', async () => {
    const { wrap } = await openDeclared(
      '<button id="wrap" role="menuitemcheckbox" aria-checked="false" data-popup-keep-open data-popup-dismiss>Wrap</button>',
    );
    let clicks = 0;
    wrap.onclick = () => clicks++;
    await textAfter('Space', 'Enter');
    await click(wrap);
    expect([clicks, openLevels().length, wrap.getAttribute('role')]).to.eql([3, 1, 'menuitemcheckbox']);
  });

  it('takes in items that come, and moves focus from one that goes or is disabled', async () => {
    const { menu } = await openDeclared('<button>A</button><button>B</button><button>C</button>');
    menu.insertAdjacentHTML('beforeend', '<button>D</button>');
    expect(await textAfter('End', 'ArrowUp', 'ArrowUp')).to.eql(['D', 'C', 'B']);
    byText('B').remove();
    await page.nextFrame();
    expect(focusedText()).to.equal('C');
    byText('C').disabled = true;
    await page.nextFrame();
    expect(focusedText()).to.equal('D');
  });

  it('keeps the look of an item whose class a framework overwrites', async () => {
    const { link } = await openDeclared('<a id="link" href="#a">A</a>');
    link.className = 'active';
    await page.nextFrame();
    expect(link.className).to.equal('active popup-menu-item popup-menu-look');
  });

  it('leaves the markup as it was found', async () => {
    await page.resizeTo(360, 640);
    const submenu = '<app-popup menu id="more"><button>Help</button></app-popup>';
    const { root, markup, menu } = await openDeclared(
      `<button data-popup-show="more">More</button><hr>${account}`,
      '',
      submenu,
    );
    await textAfter('ArrowRight', 'Enter');
    await page.until(() => menu.state === 'closed' && !root.querySelector('[state]'));
    expect(root.innerHTML).to.equal(markup);
  });

  for (const attribute of ['', 'modeless']) {
    it(`gives way to a ${attribute || 'modal'} popup that an item shows, which returns focus to the button`, async () => {
      const other = `<app-popup id="other" ${attribute}><button>OK</button></app-popup>`;
      const found = await openDeclared('<button data-popup-show="other">Rename…</button>', '', other);
      await press('Enter');
      await page.until(() => found.menu.state === 'closed');
      expect([found.other.state, focusedText()]).to.eql(['open', 'OK']);
      await press('Escape');
      page.expectFocus(found.opener);
    });
  }

  it('keeps its own settings, and ignores the defaults for dialogs', async () => {
    page.afterTest(setPopupDefaults({ lightDismiss: 'none', closeButton: true, className: 'dialog' }));
    const { menu } = await openDeclared('<button>A</button>', 'placement="right-start" offset="8" label="Mine"');
    expect(menu).to.include({ placement: 'right-start', offset: 8, lightDismiss: 'any', closeButton: false });
    expect([menu.className, page.panelOf(menu).getAttribute('aria-label')]).to.eql(['', 'Mine']);
  });

  it("works in a component's shadow root, and keeps its keys from a toolbar around it", async () => {
    const root = page.mount('<div id="host"></div>').host.attachShadow({ mode: 'open' });
    root.innerHTML = `<div role="toolbar"><button data-popup-show="menu">More</button>
      <app-popup menu id="menu"><button>A</button><button value="b">B</button></app-popup></div>`;
    const menu = root.getElementById('menu');
    await click(root.querySelector('button'));
    const keys = [];
    root.firstChild.addEventListener('keydown', ({ key }) => keys.push(key));
    expect([await textAfter('ArrowDown', 'ArrowRight'), keys]).to.eql([['B', 'B'], []]);
    expect(page.boxOf(page.focused()).height).to.equal(32);
    const dismissed = page.next(menu, 'dismissed');
    await press('Enter');
    expect((await dismissed).detail.result).to.equal('b');
  });

  it('does not take a menu that is already open for its submenu', async () => {
    await openDeclared('<button data-popup-show="menu">Again</button>');
    expect([await textAfter('ArrowRight'), openLevels().length]).to.eql([['Again'], 1]);
  });
});
