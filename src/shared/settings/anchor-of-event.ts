import { isElement } from '../../platform/dom/nodes.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import type { PopupAnchor } from '../options.js';

/** `instanceof` would miss an event from another frame, and React's synthetic events. */
export function isEvent(value: object): value is Event & Partial<PointerEvent> {
  return 'preventDefault' in value && 'target' in value;
}

function isFromPointer({
  type,
  detail,
  button,
  ctrlKey,
  pointerType,
  clientX,
}: Event & Partial<PointerEvent>): boolean {
  if (clientX === undefined) return false;
  if (type === 'click') return detail !== 0;
  if (type !== 'contextmenu') return true;
  // Control with a click is a right-click on a Mac.
  return button === 2 || ctrlKey === true || pointerType === 'touch' || pointerType === 'pen';
}

/** The pointer's position for an event, or the event's target if the keyboard caused it. */
export function anchorOfEvent(event: Event & Partial<PointerEvent>): PopupAnchor | undefined {
  // `composedPath()` sees into shadow roots, but is empty once the event has been dispatched.
  const target = (typeof event.composedPath === 'function' ? event.composedPath()[0] : undefined) ?? event.target;
  if (!isFromPointer(event)) return isElement(target) ? target : undefined;
  const { clientX: x = 0, clientY: y = 0 } = event;
  if (!isElement(target) || unmasked(target).ownerDocument === document) return { x, y };
  // Floating UI uses `contextElement` to add the offset of the iframe.
  const pointInFrame = { getBoundingClientRect: () => new DOMRect(x, y), contextElement: target };
  return pointInFrame;
}
