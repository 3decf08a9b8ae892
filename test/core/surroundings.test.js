// What happens in a popup is the popup's, wherever it is declared and whatever its content does.
import { expect } from '@open-wc/testing';
import { onBoth, open } from '../parity/kinds.js';
import { click, drag, press, type } from '../support/input.js';
import * as page from '../support/page.js';

const { boxOf, expectFocus, mount, nextFrame, openPopup, panelOf, until } = page;

for (const [kind, attributes] of Object.entries({ modal: '', modeless: 'modeless', sheet: 'sheet' })) {
  describe(`in a ${kind} popup`, () => {
    const ways = {
      hidden: (control) => (control.hidden = true),
      'hidden by a style sheet': () => page.addStyle('#control { display: none }'),
      'made invisible': (control) => (control.style.visibility = 'hidden'),
    };
    for (const [way, hide] of Object.entries(ways)) {
      it(`focus stays inside when the focused control is ${way}`, async () => {
        const { popup, control, last } = await openPopup('<a id="control" href="#">A</a><input id="last">', attributes);
        control.focus();
        await nextFrame();
        hide(control);
        await until(() => page.focused() === panelOf(popup));
        await press('Tab');
        expectFocus(last);
      });
    }

    it('focus stays where the content puts it as a control is hidden', async () => {
      const { control, last } = await openPopup('<input id="control"><input><input id="last">', attributes);
      control.hidden = true;
      last.focus();
      await nextFrame();
      await nextFrame();
      expectFocus(last);
    });

    it('arrow keys move the caret, and do not reach a toolbar around the popup', async () => {
      const { bar, tool, popup, field } = mount(`<div id="bar" role="toolbar"><button id="tool">Bold</button>
        <app-popup id="popup" ${attributes}><input id="field"></app-popup></div>`);
      bar.addEventListener('keydown', (event) => {
        if (!/Arrow|Home/.test(event.key)) return;
        event.preventDefault();
        tool.focus();
      });
      await page.open(popup);
      await type('ac');
      await press('ArrowLeft');
      await type('b');
      await press('Home');
      await type('_');
      expect([field.value, popup.open]).to.eql(['_abc', true]);
    });

    it('text can be selected, though a card around the popup is draggable', async () => {
      const { card, popup, text } = mount(`<div id="card" draggable="true">Card
        <app-popup id="popup" ${attributes}><span id="text">Error code 12345</span></app-popup></div>`);
      page.afterTest(() => getSelection().removeAllRanges());
      let drags = 0;
      card.addEventListener('dragstart', (event) => (drags++, event.preventDefault()));
      await page.open(popup);
      const { left, right, top, height } = boxOf(text);
      await drag({ x: left + 1, y: top + height / 2 }, { x: right - 1, y: top + height / 2 });
      expect([String(getSelection()), drags, card.getAttribute('draggable')]).to.eql(['Error code 12345', 0, 'true']);
    });

    it('typing creates no observer', async () => {
      await openPopup('<input>', attributes);
      const { MutationObserver: Original } = window;
      let created = 0;
      page.afterTest(() => (window.MutationObserver = Original));
      window.MutationObserver = class extends Original {
        count = created++;
      };
      await type('hello');
      expect(created).to.equal(0);
    });
  });
}

describe('a reset button that also dismisses', () => {
  onBoth('resets its form', async (kind) => {
    const content = '<form><input id="field"><button id="reset" type="reset" data-popup-dismiss>Cancel</button></form>';
    const { field, reset, isOpen } = await open(kind, content);
    await type('abc');
    await click(reset);
    expect([field.value, await isOpen()]).to.eql(['', kind.name === 'dialog']);
  });
});
