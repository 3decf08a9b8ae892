import { expect } from '@open-wc/testing';
import { chooseAsync } from '../../../src/index.js';
import { accessibilityTree } from '../../support/accessibility-tree.js';
import { expectAccessible } from '../../support/axe.js';
import { isEngineUpTo } from '../../support/engine-version.js';
import { click, press, supports, type, wheel } from '../../support/input.js';
import * as page from '../../support/page.js';
import { activeLabel, activeRow, isInView, optionRows } from '../../support/picker.js';
import { inPopup } from '../../support/presets.js';

const { boxOf, focused, shown, until } = page;
const pick = (choices, options) => chooseAsync('Assign to', choices, { search: true, ...options });
const numbered = (count) => Array.from({ length: count }, (_, index) => `Person ${index}`);

describe('a picker of 20,000 choices', () => {
  it('has elements only near the view, starts at its initial, and reaches its end', async () => {
    const answer = pick(numbered(20_000), { initial: 'Person 12345' });
    await shown();
    await until(() => isInView(activeRow()));
    expect([activeLabel(), optionRows().length < 30]).to.eql(['Person 12345', true]);
    await press('End');
    expect([isInView(activeRow()), activeRow().getAttribute('aria-posinset')]).to.eql([true, '20000']);
    await press('Enter');
    expect(await answer).to.equal('Person 19999');
  });

  it('draws what the wheel scrolls to, and keeps the active option for screen readers', async () => {
    const answer = pick(numbered(20_000));
    await shown();
    const list = inPopup('[role=listbox]');
    await wheel(list, 2000);
    // Firefox 128 scrolls by one page at most for each turn of the wheel.
    if (isEngineUpTo('firefox', 128)) await wheel(list, 2000);
    await until(() => list.scrollTop > 500 && optionRows().filter(isInView).length > 4);
    expect(activeRow()).to.have.attribute('role', 'option');
    const row = optionRows().filter(isInView)[2];
    await click(row);
    expect(await answer).to.equal(row.textContent);
  });
});

it('rows of a picker wrap, and neither overlap nor leave gaps', async () => {
  pick(numbered(300).map((label, index) => (index % 3 ? label : `${label} ${'with a long name '.repeat(5)}`)));
  await shown();
  for (const key of ['PageDown', 'ArrowUp', 'End', 'PageUp']) {
    await press(key);
    const boxes = optionRows().map(boxOf);
    const gaps = boxes.slice(1).map(({ top }, index) => Math.abs(top - boxes[index].bottom));
    expect([key, Math.max(...gaps) < 1, isInView(activeRow())]).to.eql([key, true, true]);
  }
});

for (const [kind, options] of Object.entries({
  centred: {},
  anchored: { anchor: 'opener' },
  modeless: { anchor: 'opener', modeless: true },
  sheet: { sheet: true },
})) {
  it(`a ${kind} picker stays still as the user types, and fits above a keyboard`, async () => {
    await page.resizeTo(360, 600);
    await click(page.mount('<button id="open">Open</button>').open);
    const opened = new Promise((resolve) => addEventListener('opened', resolve, { capture: true, once: true }));
    const answer = pick(numbered(100), options);
    await until(() => focused()?.getAttribute('role') === 'combobox');
    const popup = focused().closest('app-popup');
    await opened;
    await page.nextFrame();
    const before = JSON.stringify(boxOf(popup));
    for (const key of ['7', '7', '7', 'Backspace', 'Backspace']) {
      await press(key);
      await page.nextFrame();
      expect(JSON.stringify(boxOf(popup))).to.equal(before);
    }

    await page.resizeTo(360, 320);
    await until(() => boxOf(popup).bottom <= 320 && boxOf(popup).top >= 0);
    await press('ArrowUp');
    expect([isInView(focused()), isInView(activeRow())]).to.eql([true, true]);
    await press('Enter');
    expect(await answer).to.equal('Person 97');
  });
}

describe("a picker's accessibility", () => {
  const choices = ['Nobody', { label: 'Team', choices: [{ label: 'Ann Lee', hint: 'Sales', value: 1 }, 'Bob'] }];

  for (const multiple of [false, true]) {
    it(`passes axe with${multiple ? '' : 'out'} multiple, also with no match`, async () => {
      pick(choices, { multiple });
      const popup = await shown();
      await press('ArrowDown');
      await expectAccessible(popup);
      await type('x');
      await expectAccessible(popup);
    });
  }

  page.itIf(supports.cdp, 'only Chromium shows its accessibility tree', 'has the roles of a combobox', async () => {
    pick(choices, { multiple: true, initial: [1] });
    await shown();
    const tree = await accessibilityTree();
    const all = (role) => tree.filter((node) => node.role === role);
    expect(all('combobox')[0]).to.include({ name: 'Assign to', expanded: true, focused: true, autocomplete: 'list' });
    expect(all('combobox')[0]).to.include.keys('activedescendant', 'controls');
    expect(all('listbox')[0]).to.include({ name: 'Assign to', multiselectable: true });
    expect(all('group').map(({ name }) => name)).to.eql(['Team']);
    expect(all('option').map(({ name, description, selected }) => [name, description, selected])).to.have.deep.members([
      ['Nobody', undefined, false],
      ['Ann Lee', 'Sales', true],
      ['Bob', undefined, false],
    ]);
    expect(all('StaticText').map(({ name }) => name)).to.include.members(['Results: 3', 'Selected: 1']);
  });
});
