import { expect } from '@open-wc/testing';
import { PopupController } from '../../src/index.js';
import { mouseDown, mouseMove, mouseUp, press } from '../support/input.js';
import { byKey, focusAfter, focusedLabel, item, itemsOf, menus, openMenu } from '../support/menus.js';
import { focused } from '../support/page.js';

const ann = (id) => ({ label: 'Ann Lee', value: { id } });
const folders = (...more) => [{ label: 'Move to', choices: ['Inbox', 'Archive', ...more] }, 'Delete'];

async function openControlled(given) {
  const controller = new PopupController();
  const found = await openMenu({ ...byKey, given, options: { controller } });
  return { ...found, update: (choices) => controller.update({ choices }) };
}

describe('an update of a menu', () => {
  it('between a press and its release keeps the click, which gives the new value', async () => {
    const { answer, update } = await openControlled([ann(1), ann(2)]);
    await mouseMove(itemsOf(menus()[0])[1]);
    await mouseDown();
    const fresh = [ann(1), ann(2)];
    update(fresh);
    await mouseUp();
    expect(menus().length).to.equal(0);
    expect(await answer).to.equal(fresh[1].value);
  });

  it('does not give a press to the item that takes the place of the pressed one', async () => {
    const { update } = await openControlled(['Keep', 'Delete']);
    await mouseMove(item('Keep'));
    await mouseDown();
    update(['Delete']);
    await mouseUp();
    expect(menus().length).to.equal(1);
  });

  for (const [change, choices] of Object.entries({
    'are the same': [ann(1), ann(2), ann(3)],
    'lose one': [ann(2), ann(3)],
    'gain one': [ann(0), ann(1), ann(2), ann(3)],
    'change places': [ann(2), ann(3), ann(1)],
  })) {
    it(`keeps focus on the same one of several with one label, when they ${change}`, async () => {
      const { answer, update } = await openControlled([ann(1), ann(2), ann(3)]);
      await press('ArrowDown');
      update(choices);
      await press('Enter');
      expect(await answer).to.eql({ id: 2 });
    });
  }

  it('leaves an open submenu and its focus, and gives it its new items', async () => {
    const { update } = await openControlled(folders());
    await focusAfter('ArrowRight', 'ArrowDown');
    const before = focused();
    update(['New', ...folders('Spam')]);
    expect([menus().length, focused() === before, item('Move to').ariaExpanded]).to.eql([2, true, 'true']);
    expect(await focusAfter('ArrowDown', 'ArrowLeft')).to.eql(['Spam', 'Move to']);
  });

  it('can change its name', async () => {
    const controller = new PopupController();
    await openMenu({ options: { controller, label: 'File' } });
    controller.update({ label: 'Folder' });
    expect(menus()[0].getAttribute('aria-label')).to.equal('Folder');
  });

  it('closes a submenu whose item has gone, and keeps focus in the menu', async () => {
    const { update } = await openControlled(folders());
    await press('ArrowRight');
    update(['Delete']);
    expect([menus().length, focusedLabel()]).to.eql([1, 'Delete']);
  });
});
