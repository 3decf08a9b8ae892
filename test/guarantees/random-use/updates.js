// Updates to lists and menus in which two rows have the same label.
import { expect } from '@open-wc/testing';
import { chooseAsync, menuAsync, PopupController } from '../../../src/index.js';

const names = ['Ann Lee', 'Ann Lee', 'Bo'];

/** The people as new objects, as if fetched again, beginning with the one whose id is `first`. */
function fetchPeople(first) {
  return names.map((_, index) => {
    const id = (first + index) % names.length;
    return { label: names[id], value: { id } };
  });
}

const fetchItems = () => [...fetchPeople(0), { label: 'More', choices: fetchPeople(0) }];
const openItems = () => [...document.querySelectorAll('[state=open] [role=menuitem]')];

export const updateDeeds = {
  choosePeople(world, step) {
    const list = { controller: new PopupController(), people: fetchPeople(0), id: step.index % 2 };
    world.lists.push(list);
    const choose = (people, { whenBusy, beforeDismiss, signal }) => {
      const options = { whenBusy, beforeDismiss, signal, controller: list.controller };
      return chooseAsync('Who?', people, { ...options, multiple: true, initial: [people[list.id].value] });
    };
    world.request(list.people, step, choose);
  },
  menu(world, step) {
    const controller = new PopupController();
    world.menus.push(controller);
    world.request(fetchItems(), step, (items, { beforeDismiss, signal, sheet }) =>
      menuAsync(items, { beforeDismiss, signal, sheet, controller }),
    );
  },
  pressItem: (world, { index }) =>
    openItems()
      .at(-1 - (index % 2))
      ?.click(),
  update(world, { index }) {
    for (const list of world.lists) {
      list.people = fetchPeople(index);
      list.controller.update({ choices: list.people });
    }
    const before = openItems();
    for (const controller of world.menus) controller.update({ choices: fetchItems() });
    const after = new Set(openItems());
    expect(
      before.every((item) => after.has(item)),
      'an update with the same items keeps them',
    ).to.equal(true);
  },
};

export function expectSamePeopleTicked({ lists }) {
  for (const { controller, people, id } of lists) {
    if (controller.element?.state !== 'open') continue;
    const boxes = [...controller.element.querySelectorAll('[type=checkbox]')];
    const ticked = people.filter((_, index) => boxes[index].checked);
    expect(
      ticked.map(({ value }) => value.id),
      'the same person is ticked',
    ).to.eql([id]);
  }
}
