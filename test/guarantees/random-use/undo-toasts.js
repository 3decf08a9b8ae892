// Toasts that have an Undo button, with and without a key, and double-clicks on them.
import { expect } from '@open-wc/testing';
import { toastAsync } from '../../../src/index.js';
import { doubleClick } from '../../support/input.js';
import * as page from '../../support/page.js';
import { buttonOf, laidOut, toasts } from '../../support/toasts.js';
import { nextTask } from './world.js';

function raiseUndo(world, key, isSlow) {
  const call = { key, wasPressed: false };
  world.undos.push(call);
  const action = () => {
    world.answers++;
    // Earlier calls with the same key have become this toast.
    for (const other of world.undos) other.wasPressed ||= other === call || (key !== null && other.key === key);
    return isSlow ? new Promise((resolve) => world.guards.push(resolve)) : undefined;
  };
  world.request('Archived', {}, async (message, { signal }) => {
    call.result = (
      await toastAsync(message, { signal, key, buttons: [{ label: 'Undo', value: 'undo', action }] })
    ).result;
  });
}

const frontUndo = () =>
  toasts()
    .map((toast) => buttonOf(toast, 'Undo'))
    .find(Boolean);

export const undoDeeds = {
  undoToast: (world, { flag, index }) => raiseUndo(world, flag ? 'undo' : null, index % 2 === 0),
  pressUndo(world) {
    // A handler may do this during a double-click, and that is not one of the user's answers.
    const { answers } = world;
    frontUndo()?.click();
    world.answers = answers;
  },
};

export const undoSteps = {
  /** A toast comes while the action of one with the same key is under way. */
  async raiseDuringUndo(world, { flag }) {
    const key = flag ? 'undo' : null;
    raiseUndo(world, key, true);
    await nextTask();
    undoDeeds.pressUndo(world);
    raiseUndo(world, key, false);
    world.guards.pop()?.(true);
  },
  /** The first click takes away what it hits, so the second lands on another toast or on a backdrop. */
  async doubleClick(world, { flag, index }) {
    for (let count = 0; count < index % 3; count++) raiseUndo(world, null, false);
    await laidOut();
    const { x, y, width, height } = frontUndo()?.getBoundingClientRect() ?? {};
    const isOnScreen = width > 0 && y + height < innerHeight;
    if (!isOnScreen && !page.current()) return;
    const before = world.answers;
    await doubleClick(
      isOnScreen && (flag || !page.current()) ? { x: x + width / 2, y: y + height / 2 } : page.backdropPoint,
    );
    await nextTask();
    expect(world.answers - before, 'a double-click answers once').to.be.at.most(1);
  },
};

export function expectOnlyPressedUndone({ undos }) {
  const strays = undos.filter(({ result, wasPressed }) => result === 'undo' && !wasPressed);
  expect(strays, 'only a toast that was pressed is answered').to.eql([]);
}
