import { expect } from '@open-wc/testing';
import { click, press, type } from '../support/input.js';
import { focused, next, openPopup, until } from '../support/page.js';
import { dialogContract } from './dialog-contract.js';

/** Shoelace and Web Awesome name their elements and events alike, but for the prefix. */
export function controlsContract(prefix) {
  const events = { shown: `${prefix}-after-show`, hiding: `${prefix}-hide`, hidden: `${prefix}-after-hide` };
  const prefixed = (markup) => markup.replaceAll(/(<\/?)x-/g, `$1${prefix}-`);
  const inForm = (markup) => prefixed(`<form method="dialog">${markup}<button id="save">Save</button></form>`);
  const select =
    '<x-select id="list" name="size"><x-option value="s">S</x-option><x-option id="large" value="l">L</x-option></x-select>';
  const item =
    prefix === 'sl' ? '<x-menu><x-menu-item>Cut</x-menu-item></x-menu>' : '<x-dropdown-item>Cut</x-dropdown-item>';
  const dropdown = `<x-dropdown id="list"><x-button id="trigger" slot="trigger">Edit</x-button>${item}</x-dropdown>`;

  async function openList(markup) {
    const page = await openPopup(`<div style="height: 250px">${inForm(markup)}</div>`);
    await Promise.all([next(page.list, events.shown), click(page.trigger ?? page.list)]);
    return page;
  }

  dialogContract({
    markup: (content) => prefixed(`<x-dialog id="theirs" label="Theirs">${content}</x-dialog>`),
    show: (dialog) => (dialog.open = true),
    hide: (dialog) => (dialog.open = false),
    events,
  });

  describe('with its controls inside a popup', () => {
    for (const [name, markup] of Object.entries({ select, dropdown })) {
      it(`gives the first Escape to an open ${name}`, async () => {
        const { popup, list } = await openList(markup);
        await Promise.all([next(list, events.hidden), press('Escape')]);
        expect([list.open, popup.open]).to.eql([false, true]);
        await press('Escape');
        expect(popup.open).to.equal(false);
      });
    }

    it('gives the first Escape to a dropdown whose item has focus', async () => {
      const { popup, list } = await openList(dropdown);
      await press('ArrowDown');
      await until(() => focused().textContent === 'Cut');
      await Promise.all([next(list, events.hidden), press('Escape')]);
      expect([list.open, popup.open]).to.eql([false, true]);
    });

    it('answers with the option that was clicked', async () => {
      const { list, large, save, answer } = await openList(select);
      await Promise.all([next(list, events.hidden), click(large)]);
      await click(save);
      expect((await answer).result).to.eql({ size: 'l' });
    });

    it('answers with an input that is the only field', async () => {
      const { save, answer } = await openPopup(inForm('<x-input name="city" value="Oslo"></x-input>'));
      await click(save);
      expect((await answer).result).to.eql({ city: 'Oslo' });
    });

    it('waits for a required input, and answers on Enter', async () => {
      const { popup, city, save, answer } = await openPopup(
        inForm('<x-input id="city" name="city" required></x-input>'),
      );
      await click(save);
      expect(popup.open).to.equal(true);
      city.focus();
      await type('Rome');
      await press('Enter');
      expect((await answer).result).to.eql({ city: 'Rome' });
    });
  });
}
