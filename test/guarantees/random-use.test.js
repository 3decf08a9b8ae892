import fc from 'fast-check';
import '../../src/drag.js';
import { dismissToasts } from '../../src/index.js';
import '../../src/pages.js';
import { historyEntry } from '../../src/features/history/index.js';
import * as page from '../support/page.js';
import { enterFullscreen, exitFullscreen } from './random-use/fullscreen.js';
import { expectCleanEnd, expectInvariants } from './random-use/invariants.js';
import { anyStep, steps } from './random-use/steps.js';
import { nextTask, World } from './random-use/world.js';

const { runs = 200, seed = 20261221 } = await (await fetch('/random-use.json')).json();

const manyElements = Object.assign(document.createElement('div'), { hidden: true, innerHTML: '<i></i>'.repeat(3000) });

/** A large page stays locked until the frame after its last modal popup has ended. */
function waitForUnlock() {
  return page.until(() => page.current() || document.fullscreenElement || !page.isLocked());
}

async function play(root, { isAnimated, isFullscreen, isLarge }, sequence) {
  document.body.style.setProperty('--popup-duration', isAnimated ? '12ms' : '0s');
  const world = new World(root);
  if (isLarge) document.body.append(manyElements);
  const countBackdrop = ({ detail }) => detail.reason === 'backdrop' && world.answers++;
  document.addEventListener('dismissed', countBackdrop, true);
  try {
    if (isFullscreen) await enterFullscreen(root);
    for (const step of sequence) {
      const done = steps[step.name](world, step);
      if (step.isSameTick && !(done instanceof Promise)) continue;
      await done;
      await nextTask();
      if (isLarge) await waitForUnlock();
      expectInvariants(world);
    }
  } finally {
    world.isOver = true;
    document.removeEventListener('dismissed', countBackdrop, true);
    await nextTask();
    document.createElement('popup-host').dismissAll();
    dismissToasts();
    await nextTask();
    await page.until(() => world.popups.every(({ state }) => state === 'closed'));
    await page.until(() => !document.querySelector('app-popup[state],.popup-toasts'));
    world.nav.remove(); // Pages pushed while their popup was closed are waiting for its next showing.
    await historyEntry.settled;
    await exitFullscreen();
    await nextTask();
    if (isLarge) await waitForUnlock();
    manyElements.remove();
  }
  expectCleanEnd(world, sequence);
}

it(`keeps its promises through ${runs} random sequences`, async function () {
  this.timeout(runs * 2000);
  const { root } = page.mount('');
  page.afterTest(() => document.body.removeAttribute('style'));
  history.replaceState('app', '');
  // A popup may end while a click is on its way. That click lands on the page, and would take focus from the opener.
  document.addEventListener('mousedown', (event) => page.current() || event.preventDefault());
  const sequence = fc.array(anyStep, { minLength: 4, maxLength: 16, size: 'max' });
  // Entering fullscreen and waiting for paints are slow, so about one sequence in eight does each.
  const seldom = fc.constantFrom(...Array(7).fill(false), true);
  const setting = fc.record({ isAnimated: fc.boolean(), isFullscreen: seldom, isLarge: seldom });
  const property = fc.asyncProperty(setting, sequence, (given, chosen) => play(root, given, chosen));
  await fc.assert(property, { seed, numRuns: runs, includeErrorInReport: true });
});
