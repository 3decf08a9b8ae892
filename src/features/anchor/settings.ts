import { unmasked } from '../../platform/dom/unmasked.js';
import { isObject } from '../../platform/is-object.js';
import type { PopupAnchor } from '../../shared/options.js';
import { anchorOfEvent, isEvent } from '../../shared/settings/anchor-of-event.js';
import { booleanReader, readAmount, type Reader, type SettingReaders } from '../../shared/settings/readers.js';

function isPoint(value: object): value is { x: number; y: number } {
  return 'x' in value && 'y' in value && Number.isFinite(value.x) && Number.isFinite(value.y);
}

/** Whether a value has `getBoundingClientRect()`, as an element or a `Range` does. */
export function isMeasurable(value: object): value is Pick<Element, 'getBoundingClientRect'> {
  return typeof Reflect.get(unmasked(value), 'getBoundingClientRect') === 'function';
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
