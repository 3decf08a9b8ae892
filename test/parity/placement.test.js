import { computePosition, flip, offset, shift } from '@floating-ui/dom';
import { expect } from '@open-wc/testing';
import { boxOf, closeAll, mount, open } from '../support/page.js';

/** The default of `--popup-margin`. */
const margin = 12;
const seeds = 60;
const placements = ['top', 'right', 'bottom', 'left'].flatMap((side) => [side, `${side}-start`, `${side}-end`]);

/** A source of whole numbers in a range, the same for the same seed. */
function randomFrom(seed) {
  let state = seed;
  return (least, most) => {
    state = (Math.imul(state ^ (state >>> 15), 1664525) + 1013904223) >>> 0;
    return least + Math.floor((state / 2 ** 32) * (most - least + 1));
  };
}

/** Places a bare popover with Floating UI and then a popup, by the same anchor, and gives the boxes and sides. */
async function placeBoth({ anchor: [x, y, across, down], size: [width, height], placement, ...rest }) {
  const { gap = 8, crossOffset = 0, dir = 'ltr' } = rest;
  const { root, anchor, bare, popup } = mount(`<div dir="${dir}">
    <div id="anchor" style="position:fixed;left:${x}px;top:${y}px;width:${across}px;height:${down}px"></div>
    <div id="bare" popover style="inset:auto;margin:0;box-sizing:border-box;width:${width}px;height:${height}px"></div>
    <app-popup id="popup" size="${width} ${height}" placement="${placement}" offset="${gap}"
      cross-offset="${crossOffset}"></app-popup></div>`);
  bare.showPopover();
  const position = await computePosition(anchor, bare, {
    strategy: 'fixed',
    placement,
    middleware: [
      offset({ mainAxis: gap, crossAxis: crossOffset }),
      // A popup keeps its alignment, and wants a pixel to spare.
      flip({ padding: margin + 1, crossAxis: false, flipAlignment: false }),
      shift({ padding: margin }),
    ],
  });
  bare.hidePopover();
  await open(popup, { anchor });
  const ours = { box: boxOf(popup), side: popup.getAttribute('placed') };
  await closeAll();
  root.remove();
  const side = position.placement.split('-')[0];
  return { ours, plain: { box: new DOMRect(position.x, position.y, width, height), side } };
}

function isOnScreen({ left, top, right, bottom }, gap = margin) {
  return Math.min(left, top, innerWidth - right, innerHeight - bottom) >= gap;
}

describe('placement, against plain Floating UI', () => {
  it('is the same wherever that fits on screen, and on screen elsewhere', async () => {
    let compared = 0;
    for (let seed = 1; seed <= seeds; seed++) {
      const random = randomFrom(seed * 7919);
      const scene = {
        anchor: [random(0, 680), random(0, 530), random(1, 120), random(1, 70)],
        size: [random(60, 420), random(60, 340)],
        placement: placements[seed % placements.length],
        gap: random(0, 24),
        crossOffset: random(-20, 20),
        dir: random(0, 1) ? 'rtl' : 'ltr',
      };
      const { ours, plain } = await placeBoth(scene);
      const story = JSON.stringify({ seed, scene, ours, plain });
      expect(isOnScreen(ours.box, margin - 1), story).to.equal(true);
      if (!isOnScreen(plain.box)) continue;
      compared++;
      expect(ours.side, story).to.equal(plain.side);
      for (const edge of ['left', 'top', 'right', 'bottom']) {
        expect(ours.box[edge], story).to.be.closeTo(plain.box[edge], 1);
      }
    }
    expect(compared).to.be.above(seeds / 2);
  });

  describe('differs by choice where that leaves the screen:', () => {
    const cases = {
      'it shrinks to the larger side': [{ anchor: [300, 200, 100, 40], size: [200, 500], placement: 'top' }, 'bottom'],
      'it goes beside a tall anchor': [{ anchor: [0, 0, 100, 600], size: [200, 200], placement: 'bottom' }, 'right'],
      'it goes below a wide anchor': [{ anchor: [0, 0, 800, 40], size: [200, 200], placement: 'right' }, 'bottom'],
      'it covers an anchor that leaves no room': [{ anchor: [0, 0, 800, 600], size: [200, 200], placement: 'top' }],
    };
    for (const [title, [scene, side]] of Object.entries(cases)) {
      it(title, async () => {
        const { ours, plain } = await placeBoth(scene);
        expect([isOnScreen(ours.box), isOnScreen(plain.box)]).to.eql([true, false]);
        if (side) expect(ours.side).to.equal(side);
      });
    }
  });
});
