import { expect } from '@open-wc/testing';
import { loadScript } from '../../libraries/load-script.js';
import { loadStyles } from '../../libraries/load-styles.js';
import { click, press } from '../../support/input.js';
import { afterTest, nextFrame, openPopup, takeWarnings, until } from '../../support/page.js';

/** Waits for a warning, and gives the selector of each that has come. */
async function suggestions() {
  const warnings = [];
  await until(() => warnings.push(...takeWarnings()) > 0);
  return warnings.map((warning) => /opened behind the popup.*guests="(.*)"/.exec(warning)?.[1] ?? warning);
}

/** Makes a button add markup to `<body>`, as a library's portal does. */
function portal(button, markup) {
  button.addEventListener('click', () => {
    document.body.insertAdjacentHTML('beforeend', markup);
    const added = document.body.lastElementChild;
    afterTest(() => added.remove());
  });
}

const list = (attributes) => `<ul role="listbox" style="position:fixed;top:0" ${attributes}><li>Apple</ul>`;
const buttons = '<button id="first">First</button><button id="second">Second</button>';

describe('a list that opens behind a popup', () => {
  it("names flatpickr's calendar", async () => {
    await Promise.all([loadScript('flatpickr/dist/flatpickr.js'), loadStyles('flatpickr/dist/flatpickr.css')]);
    const { day } = await openPopup(`${buttons}<input id="day">`, 'placement="top"');
    const picker = window.flatpickr(day, { animate: false, disableMobile: true });
    afterTest(() => picker.destroy());
    await click(day);
    expect(await suggestions()).to.eql(['.flatpickr-calendar']);
  });

  it("names Tom Select's list", async () => {
    await loadScript('tom-select/dist/js/tom-select.complete.js');
    await loadStyles('tom-select/dist/css/tom-select.css');
    const { fruit } = await openPopup(`${buttons}<select id="fruit"><option>Apple<option>Pear</select>`);
    const select = new window.TomSelect(fruit, { dropdownParent: 'body' });
    afterTest(() => select.destroy());
    // The control has made the popup taller, so the popup moves back to the centre before the next frame is painted.
    await nextFrame();
    await click(select.control);
    expect(await suggestions()).to.eql(['.ts-dropdown']);
  });

  it('is noticed after a key too, and named by its id if it has no class', async () => {
    const { first } = await openPopup(buttons);
    portal(first, list('id="by-key"'));
    await press('Enter');
    expect(await suggestions()).to.eql(['#by-key']);
  });

  it('is named once, however often it opens', async () => {
    const { first, second } = await openPopup(buttons);
    portal(first, list('class="often"'));
    portal(second, list('class="other"'));
    await click(first);
    expect(await suggestions()).to.eql(['.often']);
    await click(first);
    await click(second);
    expect(await suggestions()).to.eql(['.other']);
  });

  const harmless = {
    'a guest': list('class="guest"'),
    'a hidden list': list('class="unseen" hidden'),
    'a list in the flow of the page': '<ul role="listbox" class="flowing"><li>Apple</ul>',
    'a notice in a corner': '<p class="notice" style="position:fixed;bottom:0">Saved</p>',
  };
  for (const [index, [name, markup]] of Object.entries(harmless).entries()) {
    it(`is not confused with ${name}`, async () => {
      const { first, second } = await openPopup(buttons, 'guests=".guest"');
      portal(first, markup);
      // A dead list comes second, so that there is a warning to wait for.
      portal(second, list(`class="dead-${index}"`));
      await click(first);
      await click(second);
      expect(await suggestions()).to.eql([`.dead-${index}`]);
    });
  }
});
