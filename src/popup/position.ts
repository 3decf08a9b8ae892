import { autoUpdate, platform, type Rect } from '@floating-ui/dom';
import { report } from '../errors.js';
import { isRendered } from '../is-rendered.js';
import { listen, onAbort, onUpdate } from '../lifetime.js';
import { findById, isNode, matches } from '../tree.js';
import type { AppPopup } from './app-popup.js';
import { offerScrolling } from './offer-scrolling.js';
import { focusedIn } from './panel-focus.js';
import { place } from './place.js';
import { isSheet } from './sheet.js';

/** The element that a popup's `anchor` names, if it is in the page. */
export function anchorElementOf(popup: AppPopup, opener: Element | undefined): Element | undefined {
  const { anchor } = popup;
  const element = anchor === 'opener' ? opener : typeof anchor === 'string' ? findById(anchor, popup) : anchor;
  return isNode(element) && element.isConnected ? element : undefined;
}

/** Where the anchor is in the viewport, whatever frame it is in. Nothing if it is not drawn. */
async function measureAnchor(
  popup: AppPopup,
  panel: HTMLElement,
  element: Element | undefined,
): Promise<Rect | undefined> {
  const { anchor } = popup;
  if (element?.getClientRects().length) {
    return (await platform.getElementRects({ reference: element, floating: panel, strategy: 'fixed' })).reference;
  }
  const isPoint = anchor && typeof anchor === 'object' && !isNode(anchor);
  return isPoint ? { x: anchor.x, y: anchor.y, width: 0, height: 0 } : undefined;
}

/** Keeps the panel in place as its anchor, its content and the screen change. Calls `onLost` if it is no longer drawn. */
export function followPosition(
  popup: AppPopup,
  panel: HTMLElement,
  opener: Element | undefined,
  onLost: () => void,
  signal: AbortSignal,
): void {
  if (!panel.offsetWidth) return; // jsdom and happy-dom lay nothing out.
  const body = panel.querySelector('[part=body]') as HTMLElement;
  const measure = () => `${panel.offsetWidth} ${panel.offsetHeight}`;
  let placedSize: string | undefined;
  let followed: Element | undefined;
  let unfollow: (() => void) | undefined;

  const settle = (anchor?: Rect) => {
    if (signal.aborted) return;
    place(popup, panel, isSheet(popup) ? undefined : anchor);
    offerScrolling(body);
    if (measure() === placedSize) return;
    placedSize = measure();
    // Resizing an observed element from an observer's callback is reported as an error, so look away for a frame.
    resizes.disconnect();
    requestAnimationFrame(() => signal.aborted || resizes.observe(panel));
  };

  const update = (): Promise<void> | undefined => {
    if (signal.aborted) return undefined;
    // Looked up each time, because a framework may replace the element that has the id.
    const anchor = anchorElementOf(popup, opener);
    if (anchor !== followed) {
      followed = anchor;
      unfollow?.();
      unfollow = anchor && autoUpdate(anchor, null, () => void update());
    }
    return measureAnchor(popup, panel, anchor).then(settle).catch(report);
  };

  const resizes = new ResizeObserver(() => {
    if (!panel.offsetWidth && !isRendered(popup)) onLost();
    else if (measure() !== placedSize) void update();
  });
  settle(); // At once, so that focus moves into a panel that has its size.
  onAbort(signal, () => resizes.disconnect());
  onAbort(signal, () => unfollow?.());
  onUpdate(popup, () => void update(), signal);
  const onResize = () => {
    popup.flush(); // It may have turned into a sheet, or back.
    // An on-screen keyboard may have come, and the field that raised it must stay in sight.
    void update()?.then(
      () => matches(focusedIn(panel), ':read-write') && focusedIn(panel)?.scrollIntoView({ block: 'nearest' }),
    );
  };
  listen(visualViewport, 'resize', onResize, signal);
  listen(visualViewport, 'scroll', update, signal);
}
