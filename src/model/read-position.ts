import { isElement } from '../dom/nodes.js';
import { isObject } from '../util/is-object.js';
import type { PopupAnchor, PopupPlacement } from './options.js';
import type { Reader } from './readers.js';

function isPoint(value: unknown): value is { x: number; y: number } {
  return isObject(value) && 'x' in value && 'y' in value && Number.isFinite(value.x) && Number.isFinite(value.y);
}

export const anchorReader: Reader<PopupAnchor | null | undefined> = {
  read(word, value) {
    if (typeof value === 'string') return word === 'opener' ? word : value;
    return isElement(value) || isPoint(value) ? value : undefined;
  },
  expected: 'an id, "opener", an element or { x, y }',
  initial: undefined,
};

const otherSpellings = new Map([['centre', 'center']]);

function isPlacement(text: string): text is PopupPlacement {
  return /^(center|(top|right|bottom|left)(-start|-end)?)$/.test(text);
}

export const placementReader: Reader<PopupPlacement | undefined> = {
  read(word) {
    const placement = otherSpellings.get(word) ?? word.replace(/[\s_-]+/, '-');
    return isPlacement(placement) ? placement : undefined;
  },
  expected: 'center, top, right, bottom or left, or a side with -start or -end',
  initial: undefined,
};
