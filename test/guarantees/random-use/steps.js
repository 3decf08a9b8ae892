import fc from 'fast-check';
import { toastAsync } from '../../../src/index.js';
import { breakOnce, platformCalls } from '../../support/break-once.js';
import { hostileNames } from '../../support/hostile-names.js';
import { drag, press } from '../../support/input.js';
import * as page from '../../support/page.js';
import { exitFullscreen } from './fullscreen.js';
import { undoDeeds, undoSteps } from './undo-toasts.js';
import { updateDeeds } from './updates.js';
import { Mischief, nextTask } from './world.js';

const events = ['opening', 'opened', 'dismissing', 'dismissed', 'closed'];

/** What code can do. Handlers do these too. */
const deeds = {
  show: (world, step) => world.request(world.popup(step.index), step),
  showContent: (world, step) =>
    world.request(({ container }) => {
      world.watch(container);
      if (step.flag && step.index === 0) throw new Mischief();
      const button = document.createElement('button');
      return step.flag ? Promise.resolve(button) : button;
    }, step),
  dismiss: (world, { index }) => world.popup(index).dismiss(),
  dismissCurrent: () => page.current()?.dismiss(),
  toggle: (world, { index }) => (world.popup(index).open = !world.popup(index).open),
  abort: (world, { index }) => world.requests.at(-1 - index)?.controller.abort(new Mischief()),
  remove: (world, { index }) => world.popup(index).remove(),
  move: (world, { index, flag }) => world.root.querySelector(flag ? '#shelf' : '#list').prepend(world.popup(index % 4)),
  push: (world, step) =>
    world.request(step.flag ? world.nav.children[1] : () => {}, step, (source, { beforeDismiss, signal }) =>
      world.nav.pushAsync(source, { beforeDismiss, signal }),
    ),
  ...updateDeeds,
  ...undoDeeds,
  toast: (world, step) =>
    world.request('Saved', step, (message, { signal }) =>
      toastAsync(message, { signal, key: step.flag ? 'same' : undefined }),
    ),
  pop: (world, { flag }) => (flag ? world.nav.popToRoot() : world.nav.pop()),
  closeRequest: () => page.current() && page.panelOf(page.current())?.dispatchEvent(new Event('cancel')),
  removeHost: () => page.host()?.remove(),
  finishGuard: (world, { flag }) => world.guards.shift()?.(flag),
  submitHostileForm(world, { field }) {
    const form = Object.assign(document.createElement('form'), { method: 'dialog' });
    form.append(Object.assign(document.createElement('input'), { type: 'hidden', name: field }));
    page.current()?.append(form);
    if (page.current()) HTMLFormElement.prototype.requestSubmit.call(form);
  },
};

/** What can happen between two checks. */
export const steps = {
  ...deeds,
  ...undoSteps,
  exitFullscreen,
  // Whether Escape ends fullscreen differs between drivers, so it is ended first.
  escape: () => exitFullscreen().then(() => press('Escape')),
  backdrop: () => nextTask().then(() => page.current() && page.clickBackdrop()),
  async swipe() {
    await nextTask();
    const handle = page.current()?.sheet ? page.partOf(page.current(), 'handle') : undefined;
    const { top, height } = handle?.getBoundingClientRect() ?? {};
    if (height && top < 570) await drag(handle, { x: 400, y: 598 });
  },
  frame: () => page.nextFrame(),
  /** Does a deed while one call to the platform fails. */
  async withFailure(world, step) {
    const restore = breakOnce(step.call, step.other, new Mischief());
    try {
      await steps[step.flag ? 'show' : 'dismissCurrent'](world, step);
      await nextTask();
    } finally {
      restore();
    }
  },
  handle(world, step) {
    const handler = () => {
      if (step.deed === 'fail') throw new Mischief();
      if (!world.isOver) deeds[step.deed](world, { ...step, index: step.other });
    };
    world.popup(step.index).addEventListener(step.type, handler, { once: true });
  },
};

/** One step, with every argument that it may need. */
export const anyStep = fc.record({
  name: fc.constantFrom(
    'show',
    'show',
    'show',
    'show',
    'showContent',
    'handle',
    'handle',
    'update',
    'update',
    ...Object.keys(steps),
  ),
  deed: fc.constantFrom('fail', ...Object.keys(deeds)),
  type: fc.constantFrom(...events),
  call: fc.constantFrom(...Object.keys(platformCalls)),
  field: fc.constantFrom('children', 'matches', 'parentNode', 'elements', ...hostileNames),
  index: fc.nat(5),
  other: fc.nat(5),
  flag: fc.boolean(),
  isSameTick: fc.boolean(),
  whenBusy: fc.constantFrom('auto', 'queue', 'stack', 'replace', 'reject'),
  extra: fc.constantFrom(
    ...[{}, {}, {}, {}, {}, { sheet: true }, { guests: '.guest' }, { history: true }, { drawer: true }],
    ...[{ modeless: true }, { modeless: true }, { modeless: true, movable: true, lightDismiss: 'none' }],
    { sheet: true, snapPoints: '200 full' },
  ),
  guard: fc.constantFrom('none', 'none', 'slow', 'veto'),
});
