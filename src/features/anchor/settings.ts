import { isElement } from '../../platform/dom/nodes.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { isObject } from '../../platform/is-object.js';
import type { PopupAnchor } from '../../shared/options.js';
import { booleanReader, readAmount, type Reader, type SettingReaders } from '../../shared/settings/readers.js';

function isPoint(value: object): value is { x: number; y: number } {
  return 'x' in value && 'y' in value && Number.isFinite(value.x) && Number.isFinite(value.y);
}

/** Whether a value has `getBoundingClientRect()`, as an element or a `Range` does. */
export function isMeasurable(value: object): value is Pick<Element, 'getBoundingClientRect'> {
  return typeof Reflect.get(unmasked(value), 'getBoundingClientRect') === 'function';
}

/** `instanceof` would miss an event from another frame, and React's synthetic events. */
function isEvent(value: object): value is Event & Partial<PointerEvent> {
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
function anchorOfEvent(event: Event & Partial<PointerEvent>): PopupAnchor | undefined {
  // `composedPath()` sees into shadow roots, but is empty once the event has been dispatched.
  const target = (typeof event.composedPath === 'function' ? event.composedPath()[0] : undefined) ?? event.target;
  if (!isFromPointer(event)) return isElement(target) ? target : undefined;
  const { clientX: x = 0, clientY: y = 0 } = event;
  if (!isElement(target) || unmasked(target).ownerDocument === document) return { x, y };
  // Floating UI uses `contextElement` to add the offset of the iframe.
  const pointInFrame = { getBoundingClientRect: () => new DOMRect(x, y), contextElement: target };
  return pointInFrame;
}

const anchorReader: Reader<PopupAnchor> = {
  read(word, value) {
    if (typeof value === 'string') return word === 'opener' ? word : value;
    if (!isObject(value)) return undefined;
    if (isMeasurable(value)) return value;
    if (isEvent(value)) return anchorOfEvent(value);
    return isPoint(value) ? value : undefined;
  },
  expected: 'an id, "opener", an element, a range, a rectangle, a mouse event or { x, y }',
};

const pixelsReader: Reader<number> = { read: (text) => readAmount(text, 'px'), expected: 'a number of px' };

export const anchorReaders: SettingReaders = {
  anchor: anchorReader,
  offset: pixelsReader,
  crossOffset: pixelsReader,
  arrow: booleanReader,
};
