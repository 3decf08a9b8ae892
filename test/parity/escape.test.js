import { expect } from '@open-wc/testing';
import { isEngineUpTo } from '../support/engine-version.js';
import { click, engine, press, type } from '../support/input.js';
import { afterTest, clickBackdrop, itIf, nextFrame } from '../support/page.js';
import { appPopup, bareDialog, declare, onBoth, open } from './kinds.js';

/** Presses Escape, and says whether the box is still open. */
async function survivesEscape(scene) {
  await press('Escape');
  return scene.isOpen();
}

describe('Escape', () => {
  onBoth('closes it with no result', async (kind) => {
    const scene = await open(kind, '<input>');
    expect([await survivesEscape(scene), await scene.result]).to.eql([false, undefined]);
  });

  onBoth('closes it when focus is nowhere', async (kind) => {
    const scene = await open(kind, '<button id="gone">Gone</button>Words');
    scene.gone.remove();
    expect(await survivesEscape(scene)).to.equal(false);
  });

  onBoth('does nothing when its keydown is prevented', async (kind) => {
    const scene = await open(kind, '<input>');
    scene.root.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
    expect([await survivesEscape(scene), await survivesEscape(scene)]).to.eql([true, false]);
  });

  for (const stop of ['stopPropagation', 'stopImmediatePropagation']) {
    onBoth(`closes it in spite of ${stop}()`, async (kind) => {
      const scene = await open(kind, '<input id="field">');
      scene.field.addEventListener('keydown', (event) => event[stop]());
      expect(await survivesEscape(scene)).to.equal(false);
    });
  }

  it('does to a search field with text what it does in a dialog', async () => {
    const steps = async (kind) => {
      const scene = await open(kind, '<input id="field" type="search">');
      await type('abc');
      const seen = [await survivesEscape(scene), scene.field.value];
      kind.close(scene.box);
      return seen;
    };
    const bare = await steps(bareDialog);
    expect(await steps(appPopup)).to.eql(bare);
    if (engine === 'chromium') expect(bare).to.eql([true, '']);
  });

  const layers = {
    popover: ['<button id="more" popovertarget="layer">More</button><p id="layer" popover>More</p>', ':popover-open'],
    dialog: [
      '<button id="more" onclick="this.nextSibling.showModal()">More</button><dialog id="layer"><input></dialog>',
      ':modal',
    ],
  };
  for (const [name, [content, showing]] of Object.entries(layers)) {
    const steps = async (kind) => {
      const scene = await open(kind, content);
      await click(scene.more);
      expect(scene.layer.matches(showing)).to.equal(true);
      expect([await survivesEscape(scene), scene.layer.matches(showing)]).to.eql([true, false]);
      expect(await survivesEscape(scene)).to.equal(false);
    };
    // WebKit and Chromium 119 close a bare dialog together with its popover.
    const needs = name !== 'popover' || (engine !== 'webkit' && !isEngineUpTo('chromium', 119));
    onBoth(`closes a ${name} inside, and only the next time the box`, steps, { needs });
  }

  onBoth('passes over a manual popover', async (kind) => {
    const scene = await open(kind, '<button>OK</button><p id="layer" popover="manual">More</p>');
    scene.layer.showPopover();
    expect(await survivesEscape(scene)).to.equal(false);
  });

  for (const kind of [bareDialog, appPopup]) {
    itIf(window.CloseWatcher, 'no CloseWatcher', `${kind.name}: goes to each newer CloseWatcher in turn`, async () => {
      const scene = await open(kind, '<button id="more">More</button>');
      const watchers = new AbortController();
      afterTest(() => watchers.abort());
      let closed = 0;
      scene.more.onclick = () => {
        new window.CloseWatcher({ signal: watchers.signal }).onclose = () => closed++;
      };
      await click(scene.more);
      await click(scene.more);
      expect([await survivesEscape(scene), closed]).to.eql([true, 1]);
      expect([await survivesEscape(scene), closed]).to.eql([true, 2]);
      expect(await survivesEscape(scene)).to.equal(false);
    });
  }

  /** Opens the page's own dialog, and the box from a button in it, each by a click. */
  async function openOverDialog(kind) {
    const scene = declare(kind, '<input id="field">', '<dialog id="under"><button id="ask">Ask</button></dialog>');
    scene.opener.onclick = () => scene.under.showModal();
    await click(scene.opener);
    const showing = new Promise((resolve) => (scene.ask.onclick = () => resolve(scene.show(scene.ask))));
    await click(scene.ask);
    await showing;
    return scene;
  }

  onBoth("closes it, and only the next time the page's own dialog beneath", async (kind) => {
    const scene = await openOverDialog(kind);
    expect([await survivesEscape(scene), scene.under.open]).to.eql([false, true]);
    expect([await survivesEscape(scene), scene.under.open]).to.eql([false, false]);
  });

  onBoth("goes first to the page's own dialog above", async (kind) => {
    const scene = await open(kind, '<button id="more">More</button>', '<dialog id="over"><input></dialog>');
    scene.more.onclick = () => scene.over.showModal();
    await click(scene.more);
    expect([await survivesEscape(scene), scene.over.open]).to.eql([true, false]);
    expect(await survivesEscape(scene)).to.equal(false);
  });

  onBoth('can be vetoed after a click', async (kind) => {
    const scene = await open(kind, '<input id="field">');
    scene.veto();
    await click(scene.field);
    expect([await survivesEscape(scene), scene.vetoes.length]).to.eql([true, 1]);
  });

  describe('differs by choice:', () => {
    it('a veto holds however often it is pressed, and keeps a dialog beneath open too', async () => {
      const scene = await openOverDialog(appPopup);
      scene.veto();
      for (const count of [1, 2, 3, 4]) {
        expect([await survivesEscape(scene), scene.under.open, scene.vetoes.length]).to.eql([true, true, count]);
      }
    });

    it('a veto holds with clicks in between too', async () => {
      const scene = await openOverDialog(appPopup);
      scene.veto();
      for (const count of [1, 2, 3]) {
        await click(scene.field);
        expect([await survivesEscape(scene), scene.under.open, scene.vetoes.length]).to.eql([true, true, count]);
      }
    });

    it('a keydown made by a script closes a popup, and a dialog only in WebKit', async () => {
      for (const kind of [bareDialog, appPopup]) {
        const scene = await open(kind, '<input id="field">');
        scene.field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true, cancelable: true }));
        expect(await scene.isOpen()).to.equal(kind === bareDialog && engine !== 'webkit');
        kind.close(scene.box);
      }
    });

    it('a click outside closes a popup, and no dialog', async () => {
      for (const kind of [bareDialog, appPopup]) {
        const scene = await open(kind, '<input>');
        await nextFrame();
        await clickBackdrop();
        expect(await scene.isOpen()).to.equal(kind === bareDialog);
        kind.close(scene.box);
      }
    });
  });
});
