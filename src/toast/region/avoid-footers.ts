import { isTag } from '../../platform/dom/nodes.js';
import { ancestors } from '../../platform/dom/tree.js';
import { isSimulatedDom } from '../../platform/is-simulated.js';
import { boxScaleOf } from '../../platform/style/zoom.js';
import { showingFooters, watchLayers } from '../../shared/layers.js';
import type { ToastStack } from './toast-stack.js';

/** The gap between a stack and a footer, in px. */
const clearance = 8;
/** The share of a stack that may overlap the far end of a panel, if there is no room to clear all of it. */
const maxOverlap = 1 / 3;
/** How many frames a footer must be still before it is no longer followed. */
const stillFrames = 6;

/** The box of a footer, and of the popup's panel around it if it has one. */
interface Obstacle {
  footer: DOMRect;
  panel: DOMRect;
}

function measure(footer: HTMLElement): Obstacle {
  const panel = ancestors(footer).find((element) => isTag(element, 'dialog')) ?? footer;
  return { footer: footer.getBoundingClientRect(), panel: panel.getBoundingClientRect() };
}

/**
 * How far a stack must move from its edge of the screen to cover no footer, in its own px. If there is room it moves
 * past the whole panel, or past most of it, because just above the footer it would hide the question or the fields.
 */
function distanceToClear(stack: ToastStack, region: HTMLElement, obstacles: Obstacle[]): number {
  const { element, edge, restingHeight } = stack;
  const screen = region.getBoundingClientRect();
  const scale = boxScaleOf(element);
  const { left, right } = element.getBoundingClientRect();
  // Every position from here on is a distance from the stack's edge of the screen.
  const nearSideOf = ({ top, bottom }: DOMRect) => (edge === 'top' ? top - screen.top : screen.bottom - bottom) / scale;
  const beyond = (box: DOMRect) => nearSideOf(box) + box.height / scale + clearance;
  const fits = (position: number) => position + restingHeight <= screen.height / scale;
  const inColumn = obstacles
    .filter(({ footer }) => footer.left < right && footer.right > left)
    .sort((a, b) => nearSideOf(a.footer) - nearSideOf(b.footer));
  const offset = parseFloat(getComputedStyle(element)[edge]);
  const atFarEdge = screen.height / scale - offset - restingHeight;
  let position = offset;
  for (const { footer, panel } of inColumn) {
    const isInTheWay = nearSideOf(footer) < position + restingHeight && beyond(footer) > position;
    if (!isInTheWay) continue;
    const isMostlyClear = atFarEdge >= Math.max(beyond(panel) - restingHeight * maxOverlap, beyond(footer));
    position = [beyond(panel), isMostlyClear ? atFarEdge : beyond(footer)].find(fits) ?? position;
  }
  return position - offset;
}

/**
 * Keeps each stack clear of the footers that are showing. Returns a function to call when a stack or a footer may have
 * moved. It then follows them frame by frame, until they are still.
 */
export function avoidFooters(region: HTMLElement, stacks: () => Iterable<ToastStack>, signal: AbortSignal): () => void {
  let framesLeft = 0;
  let isFollowing = false;
  let lastSeen = '';

  const onFrame = () => {
    isFollowing = false;
    framesLeft--;
    follow();
  };
  const follow = () => {
    if (signal.aborted || isSimulatedDom()) return;
    const footers = showingFooters().map(measure);
    for (const stack of stacks()) stack.setLift(footers.length > 0 ? distanceToClear(stack, region, footers) : 0);
    const seen = JSON.stringify(footers);
    if (seen !== lastSeen) framesLeft = stillFrames;
    lastSeen = seen;
    followNextFrame();
  };
  const followNextFrame = () => {
    if (isFollowing || framesLeft <= 0 || isSimulatedDom()) return;
    isFollowing = true;
    requestAnimationFrame(onFrame);
  };

  // This waits for the frame, because measuring while a popup opens would make the browser lay out the page again.
  const onLayerChange = () => {
    framesLeft = stillFrames;
    followNextFrame();
  };
  watchLayers(onLayerChange, signal);
  return follow;
}
