import { matches } from '../../platform/dom/nodes.js';
import { listen } from '../../platform/events/listen.js';
import { focusedIn, reveal } from '../../platform/focus/focus.js';
import { findVisualViewport } from '../../platform/globals.js';
import { beforeNextFrame, delay, onAbort } from '../../platform/lifetime.js';
import type { Live } from '../../platform/live.js';
import { report } from '../../platform/report.js';
import type { PanelParts } from '../elements/panel-parts.js';
import { chooseScroller } from './choose-scroller.js';

/**
 * Calls `place` now, and whenever the settings, the panel's size or the screen change, one call at a time. Calls
 * `onBoxLost` if the panel is no longer laid out. Returns a function that schedules another call.
 */
export function followLayout(
  parts: PanelParts,
  settings: Live<unknown>,
  place: () => Promise<void> | undefined,
  onBoxLost: () => void,
  signal: AbortSignal,
): () => void {
  const { panel } = parts;
  const measure = () => `${panel.offsetWidth} ${panel.offsetHeight}`;
  let placedSize: string | undefined;
  let placing = Promise.resolve();
  let isScheduled = false;

  const placeNow = async () => {
    isScheduled = false;
    if (!signal.aborted) await place();
    if (!signal.aborted) afterPlacing();
  };
  const update = () => {
    if (!isScheduled) placing = placing.then(placeNow).catch(report);
    isScheduled = true;
  };

  const afterPlacing = () => {
    chooseScroller(parts);
    if (measure() === placedSize) return;
    placedSize = measure();
    // Resizing an observed element from an observer's callback is reported as an error, so stop observing for a frame.
    resizes.disconnect();
    beforeNextFrame(() => resizes.observe(panel), signal);
  };
  const resizes = new ResizeObserver(() => {
    // That may end the showing, and what follows can resize anything in the page. So it waits for a task of its own.
    if (!panel.offsetWidth) delay(0, onBoxLost, signal);
    if (measure() !== placedSize) update();
  });
  onAbort(signal, () => resizes.disconnect());

  afterPlacing();
  settings.watch(update, signal);
  listen(findVisualViewport(), ['resize', 'scroll'], update, signal);
  return update;
}

/** Keeps the focused field in view when the screen shrinks, as it does for an on-screen keyboard. */
export function keepFieldInView(panel: HTMLElement, signal: AbortSignal): void {
  const revealField = () => {
    const focused = focusedIn(panel);
    if (matches(focused, ':read-write')) reveal(focused);
  };
  // The panel has been repositioned by the time that the animation frame callback runs.
  listen(findVisualViewport(), 'resize', () => beforeNextFrame(revealField, signal), signal);
}
