import type { Coords } from '@floating-ui/dom';
import { isElement, isTag, matches } from '../../platform/dom/nodes.js';
import { capture, listen } from '../../platform/events/listen.js';
import { toastOf } from './press-guard.js';

/** What the user's pointer is doing with the stacks. */
export interface PointerState {
  /** The stack that a mouse or pen is over, or a finger is on. */
  pointed: Element | undefined;
  /** The toast that the pointer was last on, while it is over that stack. */
  toast: Element | undefined;
  /** The stack that was last tapped, until a press elsewhere. */
  tapped: Element | undefined;
}

function stackOf(event: Event): Element | undefined {
  return event
    .composedPath()
    .filter(isElement)
    .find((element) => matches(element, '.popup-toast-stack'));
}

function isOver(stack: Element, { x, y }: Coords): boolean {
  const { left, top, right, bottom } = stack.getBoundingClientRect();
  return x >= left && x <= right && y >= top && y <= bottom;
}

/**
 * Tracks which stack the pointer is over. Once it is on a stack, its coordinates are used instead of `:hover`, because
 * the gaps between toasts do not receive pointer events, and `:hover` sticks after a tap. Returns a function to call
 * when a stack has changed size.
 */
export function watchPointer(onChange: (state: PointerState) => void, signal: AbortSignal): () => void {
  let state: PointerState = { pointed: undefined, toast: undefined, tapped: undefined };
  let point: Coords | undefined;
  const set = (changes: Partial<PointerState>) => {
    const before = state;
    state = { ...state, ...changes };
    const isSame = state.pointed === before.pointed && state.toast === before.toast && state.tapped === before.tapped;
    if (!isSame) onChange(state);
  };
  const leave = () => set({ pointed: undefined, toast: undefined });
  const recheck = () => {
    if (state.pointed && point && !isOver(state.pointed, point)) leave();
  };

  const onMove = (event: PointerEvent) => {
    if (event.pointerType === 'touch') return;
    point = { x: event.clientX, y: event.clientY };
    const pointed = stackOf(event);
    if (pointed) set({ pointed, toast: toastOf(event) });
    else recheck();
  };
  const onOut = ({ relatedTarget, pointerType }: PointerEvent) => {
    if (pointerType !== 'touch' && (!relatedTarget || isTag(relatedTarget, 'iframe'))) leave();
  };
  const onDown = (event: PointerEvent) => {
    const stack = stackOf(event);
    if (!stack) set({ tapped: undefined });
    if (event.pointerType !== 'touch') return;
    point = undefined;
    set({ pointed: stack, toast: toastOf(event) });
  };
  const onUp = (event: PointerEvent) => {
    if (event.pointerType === 'touch') set({ pointed: undefined, toast: undefined, tapped: state.pointed });
  };

  listen(window, ['pointermove', 'pointerover'], onMove, signal, capture);
  listen(window, 'pointerout', onOut, signal, capture);
  listen(window, 'pointerdown', onDown, signal, capture);
  listen(window, ['pointerup', 'pointercancel'], onUp, signal, capture);
  listen(window, 'blur', leave, signal);
  return recheck;
}
