import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { menuAsync, PopupController, setPopupDefaults } from '../../src/index.js';
import { accessibilityTree } from '../support/accessibility-tree.js';
import { expectAccessibleMenu } from '../support/axe.js';
import { click, keyDown, keyUp, press, supports } from '../support/input.js';
import { byKey, focusAfter, focusedLabel, item, itemsOf, menus, openMenu, untilMenus } from '../support/menus.js';
import * as page from '../support/page.js';

const { afterTest, boxOf, itIf, until } = page;

/** Listens on the document as a router does, and records each click on a link. */
function route(type = 'click') {
  const clicks = [];
  const onClick = (event) => {
    const link = event.target.closest('a[href]');
    if (link) clicks.push([link.getAttribute('href'), event.defaultPrevented, event.shiftKey]);
    event.preventDefault();
  };
  document.addEventListener(type, onClick);
  afterTest(() => document.removeEventListener(type, onClick));
  return clicks;
}

describe('a link in a menu', () => {
  const given = [{ label: 'Profile', href: '#profile' }];
  afterEach(() => history.replaceState(null, '', location.pathname + location.search));

  for (const [how, choose] of Object.entries({
    'a click': () => click(item('Profile')),
    Enter: () => press('Enter'),
    Space: () => press('Space'),
  })) {
    it(`is followed by ${how}, and gives its href`, async () => {
      const { answer } = await openMenu({ ...byKey, given });
      const followed = page.next(window, 'hashchange');
      await choose();
      await followed;
      expect([await answer, location.hash]).to.eql(['#profile', '#profile']);
    });
  }

  it('leaves no history entry of the menu behind', async () => {
    history.replaceState(null, '', '#start');
    const { answer } = await openMenu({ given, options: { history: true } });
    await click(item('Profile'));
    await answer;
    await until(() => location.hash === '#profile');
    const left = page.next(window, 'hashchange');
    history.back();
    await left;
    expect(location.hash).to.equal('#start');
  });

  it("gives a router its click, with the user's modifier keys", async () => {
    const { answer } = await openMenu({ given });
    const clicks = route();
    await keyDown('Shift');
    await click(item('Profile'));
    await keyUp('Shift');
    expect([clicks, await answer]).to.eql([[['#profile', false, true]], '#profile']);
  });

  // With `auxclick` hidden, nothing could stop the click from opening the test page again in a new tab.
  const hasAuxClick = supports.otherButtons && !window.hiddenFeatureIds?.includes('api.Element.auxclick_event');
  itIf(
    hasAuxClick,
    'the driver has one button, or auxclick is hidden',
    'closes the menu after a middle click',
    async () => {
      const { answer } = await openMenu({ given });
      const clicks = route('auxclick');
      await click(item('Profile'), { button: 'middle' });
      expect([clicks, await answer]).to.eql([[['#profile', false, false]], '#profile']);
    },
  );

  it('has its target and download, and is no link when it is disabled or has a value', async () => {
    const link = { href: '/report', target: '_blank', download: 'report.csv' };
    const others = [
      { ...link, label: 'Disabled', disabled: true },
      { label: 'Data', value: 1, href: 'javascript:void 0' },
    ];
    await openMenu({ given: [{ ...link, label: 'Export' }, ...others] });
    expect(item('Export')).to.include({ localName: 'a', target: '_blank', download: 'report.csv' });
    expect(['Disabled', 'Data'].map((label) => item(label).hasAttribute('href'))).to.eql([false, false]);
  });
});

const sorting = [
  { heading: 'Sort by' },
  { label: 'Name', value: 'name', radioGroup: 'sort', checked: true },
  { label: 'Date', value: 'date', radioGroup: 'sort', hint: 'Newest first' },
  { separator: true },
  { label: 'Preview', value: 'preview', checked: false },
  { label: 'List', value: 'list', radioGroup: 'view', checked: true },
  { label: 'Grid', value: 'grid', radioGroup: 'view' },
  { label: 'Help', href: '#help' },
];
const checkedLabels = () =>
  menus()
    .flatMap(itemsOf)
    .filter((each) => each.getAttribute('aria-checked') === 'true')
    .map((each) => each.querySelector('.popup-menu-label').textContent);

describe('headings, hints and radio items', () => {
  it('are passed over by the keys, or chosen like any item', async () => {
    const { answer } = await openMenu({ ...byKey, given: sorting });
    expect([focusedLabel(), ...(await focusAfter('ArrowUp', 's', 'Home', 'd'))]).to.eql([
      'Name',
      'Help',
      'Help',
      'Name',
      'Date',
    ]);
    await press('Enter');
    expect(await answer).to.equal('date');
  });

  it('group the items up to the next heading or separator', async () => {
    await openMenu({ given: sorting });
    const groups = [...menus()[0].querySelectorAll('[role=group]')];
    expect(groups.map((group) => [group.getAttribute('aria-label'), itemsOf(group).length])).to.eql([
      ['Sort by', 2],
      [null, 2],
    ]);
    await expectAccessibleMenu(menus()[0].parentNode);
  });

  it('stay text, and a heading with no item is left out', async () => {
    const given = [{ heading: 'None' }, { heading: '<b>A</b>' }, { label: 'B', value: 1, hint: '<i>C</i>' }];
    await openMenu({ given: [...given, { separator: true }, { heading: 'Last' }] });
    expect([menus()[0].textContent, menus()[0].children.length]).to.eql(['<b>A</b>B<i>C</i>', 1]);
  });

  itIf(supports.cdp, 'only Chromium shows its tree', 'have their roles, names and descriptions', async () => {
    await openMenu({ given: sorting });
    const tree = await accessibilityTree();
    const named = (name) => tree.find((node) => node.name === name && node.role !== 'StaticText');
    expect(named('Sort by').role).to.equal('group');
    expect(named('Name')).to.include({ role: 'menuitemradio', checked: 'true' });
    expect(named('Date')).to.include({ role: 'menuitemradio', checked: 'false', description: 'Newest first' });
    expect(named('Help').role).to.equal('menuitem');
  });

  it('take the item classes in place of those for buttons', async () => {
    afterTest(setPopupDefaults({ classes: { button: 'btn', item: 'row' } }));
    await openMenu({ given: sorting });
    expect(item('Name').className).to.equal('popup-menu-item row');
  });
});

describe('keepOpen', () => {
  async function openKept(given, options = { keepOpen: true }) {
    const calls = [];
    const onSelect = (value, { checked }) => calls.push([value, checked]);
    return { ...(await openMenu({ ...byKey, given, options: { ...options, onSelect } })), calls };
  }

  it("flips a tick, moves a radio group's, and leaves the app's items as they were", async () => {
    const { answer, calls, opener } = await openKept(sorting);
    await focusAfter('ArrowDown', 'Space', 'Space', 'ArrowDown', 'Enter');
    expect(checkedLabels()).to.eql(['Date', 'Preview', 'List']);
    await click(item('Preview'));
    expect(calls).to.eql([
      ['date', true],
      ['date', true],
      ['preview', true],
      ['preview', false],
    ]);
    await press('Escape');
    expect([await answer, sorting[1].checked]).to.eql([null, true]);
    page.expectFocus(opener);
  });

  it('is decided by the item before the option, and has no state for an item with no tick', async () => {
    const { answer, calls } = await openKept(['Zoom in', { label: 'Done', value: 'done', keepOpen: false }]);
    await click(item('Zoom in'));
    await click(item('Done'));
    expect([calls, await answer]).to.eql([[['Zoom in', undefined]], 'done']);
  });

  it('keeps a submenu open, whose ticks outlast it and share a group with its parent', async () => {
    const size = (label, checked) => ({ label, value: label, radioGroup: 'size', checked, keepOpen: true });
    await openKept([{ label: 'More', choices: [size('Huge')] }, size('Small', true)], {});
    await focusAfter('ArrowRight', 'Enter');
    expect([menus().length, checkedLabels()]).to.eql([2, ['Huge']]);
    await focusAfter('ArrowLeft', 'ArrowRight');
    expect(checkedLabels()).to.eql(['Huge']);
  });

  it('keeps focus and scroll, also when onSelect updates the items', async () => {
    const controller = new PopupController();
    const columns = () => Array.from({ length: 150 }, (_, value) => ({ label: `C${value}`, value, checked: false }));
    const onSelect = () => controller.update({ choices: columns() });
    await openMenu({ ...byKey, given: columns(), options: { keepOpen: true, onSelect, controller } });
    await press('End');
    await until(() => boxOf(item('C149')).bottom < innerHeight);
    await page.nextFrame();
    const { top } = boxOf(item('C149'));
    await press('Enter');
    await page.nextFrame();
    expect([focusedLabel(), boxOf(item('C149')).top]).to.eql(['C149', top]);
  });

  it('leaves the menu usable when onSelect throws', async () => {
    const onSelect = () => {
      throw new Error('No storage');
    };
    await openMenu({ given: ['A'], options: { keepOpen: true, onSelect } });
    await click(item('A'));
    await untilMenus(1);
    expect(page.takeErrors().length).to.equal(1);
  });
});

describe('bad links, headings and radio groups', () => {
  const radio = (label) => ({ label, value: label, radioGroup: 'sort', checked: true });
  for (const [given, words, options] of [
    [[{ label: 'Run', href: ' Java\tScript:alert(1)' }], '"Run" cannot have " Java\tScript:alert(1)" as its href'],
    [[{ label: 'Help', href: undefined }], '"Help" cannot have undefined as its href. Give a URL'],
    [[{ heading: 7 }, 'A'], '{"heading":7} is no menu item'],
    [[{ heading: 'Sort by' }], 'at least one'],
    [[radio('A'), radio('B')], '"B" as a second checked item in the group "sort"'],
    [[{ label: document.createElement('b'), value: 1 }], 'label cannot be <b>'],
    [[{ label: 'A', value: 1, hint: html`B` }], 'The hint of "A" cannot be a template'],
    [['A'], 'onSelect cannot be "save"', { onSelect: 'save' }],
  ]) {
    it(`are refused: ${words}`, async () => {
      const error = await page.rejection(menuAsync(given, options));
      expect(error.code).to.equal('bad-source');
      expect(error.message).to.contain(words);
    });
  }
});
