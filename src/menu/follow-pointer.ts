import type { Coords } from '@floating-ui/dom';
import { matches } from '../platform/dom/nodes.js';
import { listen } from '../platform/events/listen.js';
import { onAbort, runFor } from '../platform/lifetime.js';

/** How long the pointer rests on an item before its submenu opens, in ms. */
const openDelay = 120;
/** How long the pointer may rest on another item on its way to an open submenu, in ms. */
const gracePeriod = 300;

/** What `followPointer` needs from its caller. */
interface PointerCallbacks {
  /** Whether an event has bubbled up from a submenu that is declared inside this menu. */
  isInSubmenu(event: Event): boolean;
  itemAt(event: Event): HTMLElement | undefined;
  /** The submenu that is open, and the item that it belongs to. */
  findSubmenu(): { item: HTMLElement; list: HTMLElement } | undefined;
  /** Called when the pointer moves onto an item, or with `undefined` when it is on none. */
  onHover(item: HTMLElement | undefined): void;
  /** Called when the pointer has stayed on an item for long enough to open its submenu. */
  onRest(item: HTMLElement): void;
}

/** Whether the pointer would reach the near edge of `box` if it continued in a straight line. */
function isHeadingFor(box: DOMRect, from: Coords, to: Coords): boolean {
  const edge = from.x < box.left ? box.left : box.right;
  const steps = (edge - from.x) / (to.x - from.x);
  const y = from.y + (to.y - from.y) * steps;
  return steps > 0 && y >= box.top - 8 && y <= box.bottom + 8;
}

/** Makes the highlight follow a mouse or pen, except while it crosses other items on its way to a submenu. */
export function followPointer(list: HTMLElement, callbacks: PointerCallbacks, signal: AbortSignal): void {
  let last: Coords | undefined;
  let hasUsedKeys = false;
  let pointed: HTMLElement | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const cancel = () => clearTimeout(timer);
  const after = (ms: number, action: () => void) => {
    cancel();
    timer = setTimeout(() => runFor(signal, action), ms);
  };

  const pointAt = (item: HTMLElement | undefined) => {
    cancel();
    pointed = item;
    callbacks.onHover(item);
    if (item) after(openDelay, () => callbacks.onRest(item));
  };

  const onMove = (event: PointerEvent) => {
    if (callbacks.isInSubmenu(event)) {
      cancel();
      return;
    }
    const from = last;
    last = { x: event.clientX, y: event.clientY };
    // Scrolling by keyboard moves items under a pointer that lies still, which Safari reports as a move.
    const mayBeStill = from ? from.x === last.x && from.y === last.y : hasUsedKeys;
    if (event.pointerType === 'touch' || mayBeStill) return;
    const item = callbacks.itemAt(event);
    // Until the pointer has been on an item, it leaves focus alone. It may only be moving over a sheet's backdrop.
    if (!item && !pointed) return;
    const submenu = callbacks.findSubmenu();
    const isOnWayToSubmenu =
      submenu && item !== submenu.item && from && isHeadingFor(submenu.list.getBoundingClientRect(), from, last);
    if (isOnWayToSubmenu) after(gracePeriod, () => pointAt(item));
    else if (item !== pointed || !matches(item, ':focus')) pointAt(item);
    else if (submenu) cancel();
  };
  const onLeave = (event: PointerEvent) => {
    cancel();
    if (event.pointerType !== 'touch' && pointed && !callbacks.findSubmenu()) pointAt(undefined);
  };

  const onKeyDown = () => {
    cancel();
    hasUsedKeys = true;
  };

  listen(list, 'pointermove', onMove, signal);
  listen(list, 'pointerleave', onLeave, signal);
  listen(list, 'keydown', onKeyDown, signal);
  onAbort(signal, cancel);
}
