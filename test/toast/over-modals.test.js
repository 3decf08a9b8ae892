import { expect } from '@open-wc/testing';
import { confirmAsync, menuAsync, toastAsync } from '../../src/index.js';
import { accessibilityTree } from '../support/accessibility-tree.js';
import { click, press, supports } from '../support/input.js';
import { menus, untilMenus } from '../support/menus.js';
import * as page from '../support/page.js';
import { buttonOf, counted, isCounting, laidOut, toast, toasts, useToasts } from '../support/toasts.js';

const { boxOf, mount, until } = page;
const theme = 'style="font-size:30px;--popup-background:red"';

function ours(attributes) {
  return async () => {
    const { popup } = await page.openPopup('<button>In</button>', `${theme} ${attributes}`);
    return { isOpen: () => popup.open, close: () => popup.dismiss() };
  };
}

function bare(find) {
  return () => {
    const dialog = find();
    // How many pages close a dialog by its backdrop.
    dialog.onclick = ({ clientY }) => clientY > boxOf(dialog).bottom && dialog.close();
    dialog.showModal();
    return { isOpen: () => dialog.open, close: () => dialog.close() };
  };
}

function inShadowRoot(mode, content) {
  const root = mount('').root.attachShadow({ mode });
  root.innerHTML = `<dialog><button>In</button>${content}</dialog>`;
  return root.firstChild;
}

const pagesOwn = bare(() => mount(`<dialog id="own" ${theme}><button>In</button></dialog>`).own);
const modals = {
  ours: ours(''),
  'a sheet': ours('sheet'),
  'one with guests': ours('guests=".guest"'),
  'a stacked one': async () => (await ours('')()) && ours('when-busy="stack"')(),
  "the page's own dialog": pagesOwn,
  "the page's own dialog over ours": async () => (await ours('')()) && pagesOwn(),
  "a component's dialog": bare(() => inShadowRoot('open', '<slot></slot>')),
};

const raise = () => toastAsync('Archived', { buttons: ['Undo'], timeout: 0 });
const announced = () => until(() => toasts()[0]?.querySelector('[aria-live]').textContent === 'Archived');

for (const [name, show] of Object.entries(modals)) {
  describe(`a toast and ${name}`, () => {
    useToasts();

    for (const when of ['before', 'during', 'across']) {
      it(`is heard and clicked when raised ${when} it`, async () => {
        let answer = when === 'during' ? undefined : raise();
        const modal = await show();
        answer ??= raise();
        if (when === 'across') {
          await laidOut();
          modal.close();
        }
        await announced();
        await laidOut();
        if (supports.cdp) {
          const tree = await accessibilityTree();
          expect(tree.some(({ live }) => live === 'polite') && tree.some((node) => node.name === 'Undo')).to.equal(
            true,
          );
        }
        await click(buttonOf(toast('Archived'), 'Undo'));
        expect([(await answer).result, modal.isOpen()]).to.eql(['Undo', when !== 'across']);
      });
    }

    it('keeps its place, look, time and announcement as that comes, and has Escape to itself', async () => {
      page.animate('1ms');
      const answer = toastAsync('Archived', counted);
      await announced();
      const element = toast('Archived');
      const [clock] = element.lastChild.getAnimations();
      const look = () => JSON.stringify([boxOf(element), getComputedStyle(element).backgroundColor]);
      const before = look();
      const changes = new MutationObserver(() => expect.fail('It was announced again'));
      changes.observe(element, { subtree: true, childList: true, characterData: true });
      const modal = await show();
      const focused = page.focused();
      await laidOut();
      expect([look(), clock.playState, clock.currentTime > 0]).to.eql([before, 'running', true]);
      changes.disconnect();
      await press('F6');
      await press('Escape');
      expect([(await answer).reason, modal.isOpen()]).to.eql(['escape', true]);
      page.expectFocus(focused);
    });
  });
}

describe('a toast', () => {
  useToasts();

  it('holds its time under a modal that it cannot reach', async () => {
    toastAsync('Archived', counted);
    const dialog = inShadowRoot('closed', '');
    dialog.showModal();
    await until(() => !isCounting(toast('Archived')));
    dialog.close();
    await until(() => isCounting(toast('Archived')));
  });

  it('outlives a ready-made popup that it stood in, and is no reason to refuse one', async () => {
    const answer = raise();
    const sure = confirmAsync('Sure?', { whenBusy: 'reject' });
    await page.shown();
    await press('Enter');
    expect(await sure).to.equal(true);
    await page.closeAll();
    await click(buttonOf(toast('Archived'), 'Undo'));
    expect((await answer).result).to.equal('Undo');
  });

  it('gives a popup neither its name nor its first focus', async () => {
    raise();
    const { popup } = await page.openPopup('Plain words');
    await laidOut();
    expect(page.panelOf(popup).ariaLabel).to.equal('Plain words');
    page.expectFocus(page.panelOf(popup));
  });

  it('is used without closing a menu', async () => {
    const answer = raise();
    menuAsync(['A']);
    await untilMenus(1);
    await click(buttonOf(toast('Archived'), 'Undo'));
    expect([(await answer).result, menus().length]).to.eql(['Undo', 1]);
  });

  it('comes into a live region that is there already, again for the same words, and at once for an error', async () => {
    for (const icon of ['info', 'error']) {
      toastAsync('Archived', { key: 1, icon });
      const region = toasts()[0].querySelector('[aria-live]');
      expect([region.textContent, region.ariaLive]).to.eql(['', icon === 'error' ? 'assertive' : 'polite']);
      await announced();
    }
  });
});
