import { expect } from '@open-wc/testing';
import { chooseAsync, formAsync } from '../../src/index.js';
import { expectAccessible } from '../support/axe.js';
import { loadPage } from '../support/frame.js';
import { cdp, press, supports } from '../support/input.js';
import * as page from '../support/page.js';
import { alerts, clickButton, inPopup } from '../support/presets.js';

const folders = [
  { label: 'Inbox', value: 0, icon: 'info' },
  { label: 'Projects', choices: ['Website', { label: 'Archive', value: 1, disabled: true }] },
  { label: 'Bin', value: 2, destructive: true },
];
const plain = {
  term: { type: 'search', placeholder: 'Name', hint: 'Any part of it.' },
  time: { type: 'time' },
  week: { type: 'week' },
  level: { type: 'range' },
  ink: { type: 'color' },
  photo: { type: 'file', required: true },
};
const lists = {
  size: { type: 'select', placeholder: 'Choose', choices: ['S'] },
  side: { type: 'radio', label: 'Side', hint: 'Of the sheet.', choices: ['Front'] },
  extras: { type: 'select', label: 'Extras', multiple: true, choices: ['Gloss'], initial: ['Gloss'] },
};
const samples = {
  'plain fields': () => formAsync('Print', plain),
  'lists in a form': () => formAsync('Print', lists),
  'grouped buttons': () => chooseAsync('Move to', folders),
  'grouped checkboxes': () => chooseAsync('Show', folders, { multiple: true, initial: [2] }),
  'choices that load': () => chooseAsync('Move to', new Promise(() => {})),
  'no choices': () => chooseAsync('Move to', Promise.resolve([])),
};

for (const [name, show] of Object.entries(samples)) {
  describe(name, () => {
    for (const scheme of ['light', 'dark']) {
      it(`pass axe in ${scheme}, with their errors showing`, async () => {
        await page.resizeTo(800, 800);
        page.addStyle(`:root { color-scheme: ${scheme} }`);
        show();
        const popup = await page.shown();
        if (inPopup('[required]')) await clickButton('OK');
        await expectAccessible(popup);
      });
    }

    it('need no sideways scrolling at 400% zoom', async () => {
      await page.resizeTo(320, 256);
      show();
      const body = page.partOf(await page.shown(), 'body');
      expect(body.scrollWidth).to.equal(body.clientWidth);
    });
  });
}

it('a focus ring is drawn inside its row, where a scrolling list cannot clip it', async () => {
  chooseAsync('Move to', folders);
  await page.shown();
  await press('ArrowDown');
  expect(getComputedStyle(page.focused()).outlineOffset).to.equal('-2px');
});

it('labels, groups and hints stay text under Trusted Types', async () => {
  const view = await loadPage('strict.html?csp');
  const text = '<b>bold</b>';
  const choices = [{ label: text, choices: [{ label: text, value: 1, icon: 'info' }] }];
  view.AwaitablePopup.formAsync('Hi', { side: { type: 'radio', label: text, hint: text, choices } });
  await page.until(() => view.document.querySelector('[state=open] .popup-choice svg'));
  expect(view.document.querySelector('.popup-field').textContent.replace(/\s/g, '')).to.equal(text.repeat(4));
  await press('Escape');
});

page.itIf(
  supports.cdp,
  'the driver cannot read the accessibility tree',
  'lists have roles, names and hints',
  async () => {
    formAsync('Print', { ...lists, folder: { type: 'radio', label: 'Folder', choices: folders, initial: 0 } });
    await page.shown();
    inPopup('form').requestSubmit();
    const { nodes } = await cdp('Accessibility.getFullAXTree');
    const named = (role) => nodes.filter((node) => !node.ignored && node.role.value === role && node.name.value);
    const namesOf = (role) => named(role).map(({ name }) => name.value);
    expect(namesOf('radiogroup')).to.have.members(['Side', 'Folder']);
    expect(namesOf('group')).to.include.members(['Extras', 'Projects']);
    expect(namesOf('radio')).to.have.members(['Front', 'Inbox', 'Website', 'Archive', 'Bin']);
    expect(namesOf('checkbox')).to.eql(['Gloss']);
    const side = named('radiogroup').find(({ name }) => name.value === 'Side');
    expect(side.description.value).to.equal(`Of the sheet. ${alerts()[1]}`);
  },
);
