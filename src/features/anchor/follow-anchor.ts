import { autoUpdate } from '@floating-ui/dom';
import { followLayout } from '../../core/layout/follow-layout.js';
import { placeOnScreen } from '../../core/layout/place-on-screen.js';
import { dimensionsOf, limitPanel } from '../../core/layout/room.js';
import { applySize, endIfHidden } from '../../core/layout/screen-layout.js';
import type { BehaviourContext } from '../../core/showing/behaviour.js';
import { setAttribute } from '../../platform/dom/set-attribute.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { watchSize } from '../../platform/dom/watch-size.js';
import { lifetimeWithin, onAbort } from '../../platform/lifetime.js';
import { boxScaleOf } from '../../platform/style/zoom.js';
import { referenceOf } from './find-anchor.js';
import { hideWithAnchor } from './hide-with-anchor.js';
import { placeByAnchor } from './place-by-anchor.js';

/** Calls `update` whenever the anchor may have moved or changed its size. */
function watchAnchor(anchor: Element, update: () => void, signal: AbortSignal): void {
  // Floating UI would call `update` inside its `ResizeObserver`'s callback. If that resized the panel, an observer of the
  // popup's content would make the browser report a loop.
  onAbort(signal, autoUpdate(anchor, null, update, { elementResize: false }));
  watchSize(anchor, update, signal);
}

/** Keeps the panel beside its anchor or, if it has none, in its place on the screen. */
export function followAnchor(context: BehaviourContext, signal: AbortSignal): void {
  const { popup, panel, arrow, settings, showing } = context;
  if (!showing.isModal) hideWithAnchor(panel, settings, () => showing.anchor, signal);
  if (!panel.offsetWidth) return; // jsdom and happy-dom have no layout.

  const placeWithoutAnchor = () => {
    const { anchor, placement = 'center', size } = settings.current;
    arrow.hidden = true;
    popup.removeAttribute('placed');
    // If the popup has lost its anchor, `placement` meant a side of that anchor and not of the screen.
    placeOnScreen(panel, anchor ? 'center' : placement, applySize(panel, size));
  };

  let followed: { element: Element; lifetime: AbortController } | undefined;
  const follow = (element: Element | undefined) => {
    if (element === followed?.element) return;
    followed?.lifetime.abort();
    followed = element && { element, lifetime: lifetimeWithin(signal) };
    if (followed) watchAnchor(followed.element, update, followed.lifetime.signal);
  };

  const place = async (): Promise<void> => {
    // It is looked up each time, because a framework may replace the element that has the id.
    const element = showing.anchor;
    follow(element);
    const anchor = referenceOf(settings.current.anchor, element);
    if (!anchor) {
      placeWithoutAnchor();
      return;
    }

    const anchorWidth = unmasked(anchor).getBoundingClientRect().width / boxScaleOf(panel);
    const room = applySize(panel, settings.current.size, anchorWidth);
    const layout = { parts: context, anchor, settings: settings.current, room, signal };
    const before = dimensionsOf(panel);
    let side = await placeByAnchor(layout);
    // Placing may limit the panel's size, and with the new size another side may be the better one.
    const after = dimensionsOf(panel);
    const hasResized = after.width !== before.width || after.height !== before.height;
    if (hasResized && !signal.aborted) side = await placeByAnchor(layout);
    if (!signal.aborted) setAttribute(popup, 'placed', side);
  };

  // The panel must have its size when focus moves into it. Floating UI gives its position a microtask later.
  if (settings.current.anchor) limitPanel(panel, applySize(panel, settings.current.size));
  else placeWithoutAnchor();
  const update = followLayout(context, settings, place, () => endIfHidden(context), signal);
  onAbort(signal, () => {
    // If the popup is still open, it is switching to another layout. If it is closing, the exit animation still needs
    // the attribute.
    if (settings.current.open) popup.removeAttribute('placed');
  });
}
