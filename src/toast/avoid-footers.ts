import { isSimulatedDom } from '../platform/is-simulated.js';
import { boxScaleOf } from '../platform/style/zoom.js';
import { showingFooters, watchLayers } from '../shared/layers.js';
import type { ToastStack } from './toast-stack.js';

/** The gap between a stack and a footer, in px. */
const clearance = 8;
/** How many frames a footer must be still before it is no longer followed. */
const stillFrames = 6;

/** How far a stack must move from its edge of the screen to cover none of `footers`, in its own px. */
function distanceToClear(stack: ToastStack, region: HTMLElement, footers: DOMRect[]): number {
  const { element, edge, restingHeight } = stack;
  const screen = region.getBoundingClientRect();
  const scale = boxScaleOf(element);
  const { left, right } = element.getBoundingClientRect();
  // Every length from here on is measured from the stack's edge of the screen.
  const spans = footers
    .filter((footer) => footer.left < right && footer.right > left)
    .map(({ top, bottom, height }) => {
      const near = (edge === 'top' ? top - screen.top : screen.bottom - bottom) / scale;
      return { near, far: near + height / scale };
    })
    .sort((a, b) => a.near - b.near);
  const offset = parseFloat(getComputedStyle(element)[edge]);
  let start = offset;
  for (const { near, far } of spans) {
    if (near < start + restingHeight && far + clearance > start) start = far + clearance;
  }
  // A stack that cannot clear a footer without leaving the screen stays where it is.
  return start + restingHeight > screen.height / scale ? 0 : start - offset;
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
    const footers = showingFooters().map((footer) => footer.getBoundingClientRect());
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
