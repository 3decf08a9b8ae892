import { expect } from '@open-wc/testing';
import { confirmAsync, promptAsync } from '../../src/index.js';
import { click, press, type } from '../support/input.js';
import { afterTest, closeAll, focused, isLocked, mount, next, open, openPopup, shown } from '../support/page.js';

/**
 * What must hold between a popup and any library's modal dialog. `markup` wraps content in one whose id is `theirs`,
 * and `events` names those that it fires once it has `shown`, when it starts `hiding`, and once it has `hidden`.
 */
export function dialogContract({ markup, show, hide, events }) {
  const fields = '<input id="draft"><input id="second">';
  let isOpen;

  async function showTheirs({ theirs, draft }) {
    await theirs.updateComplete;
    const hasShown = next(theirs, events.shown);
    show(theirs);
    await hasShown;
    isOpen = true;
    theirs.addEventListener(events.hiding, () => (isOpen = false));
    const hasHidden = next(theirs, events.hidden);
    const close = () => (isOpen && hide(theirs), hasHidden);
    afterTest(close);
    await click(draft);
    await type('kept');
    return close;
  }

  async function beneath(content = '') {
    const page = mount(markup(fields + content));
    return { ...page, close: await showTheirs(page) };
  }

  describe('with its dialog beneath a popup', () => {
    it('gives the first Escape to the popup, and the second to the dialog', async () => {
      const { draft } = await beneath();
      const answer = confirmAsync('Sure?');
      await shown();
      await press('Escape');
      expect([await answer, isOpen, draft.value, focused().id]).to.eql([false, true, 'kept', 'draft']);
      await press('Escape');
      expect(isOpen).to.equal(false);
    });

    it('closes only a popup that is declared inside the dialog', async () => {
      const { popup } = await beneath('<app-popup id="popup"><button>Fine</button></app-popup>');
      await open(popup);
      await press('Escape');
      expect([popup.open, isOpen]).to.eql([false, true]);
    });

    it('types into a prompt', async () => {
      const { draft } = await beneath();
      const answer = promptAsync('Name?');
      await shown();
      await type('Ada');
      await press('Enter');
      expect([await answer, isOpen, draft.value]).to.eql(['Ada', true, 'kept']);
    });

    it('tabs through the popup', async () => {
      await beneath();
      const { popup } = mount('<app-popup id="popup"><input id="a"><input id="b"><input id="c"></app-popup>');
      await open(popup);
      const visited = [focused().id];
      for (const key of ['Tab', 'Tab', 'Shift+Tab']) {
        await press(key);
        visited.push(focused().id);
      }
      expect(visited).to.eql(['a', 'b', 'c', 'b']);
    });

    it('leaves the page locked for the dialog, and free after it', async () => {
      const { close } = await beneath();
      confirmAsync('Sure?');
      await shown();
      await closeAll();
      expect(isLocked()).to.equal(true);
      await close();
      expect(isLocked()).to.equal(false);
    });

    it('keeps the page locked when the dialog closes first', async () => {
      const { close } = await beneath();
      confirmAsync('Sure?');
      await shown();
      await close();
      expect(isLocked()).to.equal(true);
      await closeAll();
      expect(isLocked()).to.equal(false);
    });
  });

  describe('with its dialog opened from inside a popup', () => {
    it('gives the dialog typed text, Tab and the first Escape', async () => {
      const page = await openPopup(`<p style="width: 600px; height: 400px"><button>Edit</button></p>${markup(fields)}`);
      const close = await showTheirs(page);
      await press('Tab');
      expect([page.draft.value, focused().id]).to.eql(['kept', 'second']);
      await press('Escape');
      expect([isOpen, page.popup.open]).to.eql([false, true]);
      await close();
      await press('Escape');
      expect(page.popup.open).to.equal(false);
    });
  });
}
