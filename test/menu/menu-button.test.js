import { expect } from '@open-wc/testing';
import { menuAsync, watchMenuButton } from '../../src/index.js';
import { click, press } from '../support/input.js';
import { focusedLabel, menus, untilMenus } from '../support/menus.js';
import * as page from '../support/page.js';

describe('watchMenuButton', () => {
  let button, form, answers, undo, items;
  beforeEach(() => {
    ({ button, form } = page.mount('<form id="form" method="dialog"><button id="button">Actions</button></form>'));
    answers = [];
    items = ['First', 'Last', { label: 'Off', value: 0, disabled: true }];
    undo = watchMenuButton(button, (options) => answers.push(menuAsync(items, options)));
    page.afterTest(undo);
    button.focus();
  });

  for (const [key, label] of Object.entries({ Enter: 'First', Space: 'First', ArrowDown: 'First', ArrowUp: 'Last' })) {
    it(`opens by ${key} at the item ${label}`, async () => {
      await press(key);
      await untilMenus(1);
      expect([focusedLabel(), button.getAttribute('aria-expanded')]).to.eql([label, 'true']);
      await press('Enter');
      expect(await Promise.all(answers)).to.eql([label]);
      page.expectFocus(button);
    });
  }

  it('scrolls a long menu to its last item', async () => {
    items = Array.from({ length: 60 }, (_, index) => index);
    await press('ArrowUp');
    await untilMenus(1);
    await page.until(() => page.boxOf(page.focused()).bottom <= page.boxOf(menus()[0].parentNode).bottom);
    expect(focusedLabel()).to.equal('59');
  });

  it('opens and closes by a click, which does not submit a form', async () => {
    let submits = 0;
    form.onsubmit = () => submits++;
    await click(button);
    await untilMenus(1);
    await click(button);
    expect([await Promise.all(answers), menus().length, submits]).to.eql([[null, null], 0, 0]);
  });

  it('does nothing while the button is aria-disabled, or after the undo', async () => {
    expect(button.getAttribute('aria-haspopup')).to.equal('menu');
    button.setAttribute('aria-disabled', 'true');
    await press('ArrowDown');
    button.removeAttribute('aria-disabled');
    undo();
    await press('ArrowDown');
    expect([answers.length, button.getAttributeNames()]).to.eql([0, ['id']]);
  });

  it('names what it cannot watch or call', () => {
    expect(() => watchMenuButton('#more', () => {})).to.throw('"#more". Give a button');
    expect(() => watchMenuButton(button)).to.throw('undefined. Give a function');
  });
});
