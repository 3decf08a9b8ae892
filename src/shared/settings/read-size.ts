import { isObject } from '../../platform/is-object.js';
import { supports } from '../../platform/style/supports.js';
import type { PopupSize } from '../options.js';

/** CSS lengths, `auto` or `full`. The width may be `anchor` too. */
export type Size = [width: string, height: string];

/** What people type between two lengths. An `x` counts only after a whole length, so not in `px` or `max`. */
const separator = /[\s,×*]|(?<=[\d%)\s]|px|em|v[wh]|auto|full|anchor)x/iy;
const spaceBeforeUnit = /(?<=\d)\s+(?=px|r?em|%|v[wh])/gi;

/** Reads a CSS length, a number of px, `auto`, `full` or `anchor`. */
export function readLength(value: unknown): string | undefined {
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const text = String(value).trim();
  if (text === '') return 'auto';
  if (/^(auto|full|anchor)$/i.test(text)) return text.toLowerCase();
  const length = Number.isNaN(Number(text)) ? text : `${Number(text)}px`;
  return supports('width', length) ? length : undefined;
}

/** Splits at the separators, but not inside a CSS function. */
export function splitLengths(typed: string): string[] {
  const text = typed.normalize('NFKC').replace(spaceBeforeUnit, '');
  const lengths: string[] = [];
  let start = 0;
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === '(') depth++;
    if (text[index] === ')') depth--;
    separator.lastIndex = index;
    if (depth === 0 && separator.test(text)) {
      lengths.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...lengths, text.slice(start)].filter((length) => length !== '');
}

function lengthsIn(value: unknown): unknown[] {
  if (!isObject(value)) return splitLengths(String(value));
  const { width, height }: { width?: unknown; height?: unknown } = value;
  return [width ?? '', height ?? ''];
}

/** Reads a size in any of its forms. One length is the width, except that `full` alone is the whole screen. */
export function readSize(value: unknown): Size | undefined {
  const given = lengthsIn(value);
  if (given.length > 2 || given.every((length) => length === '')) return undefined;
  const [width, height] = given.map(readLength);
  if (!width) return undefined;
  if (given.length === 1) return [width, width === 'full' ? 'full' : 'auto'];
  return height && height !== 'anchor' ? [width, height] : undefined;
}

/** A drawer's thickness: the only length that is given, or else the one across the drawer. */
export function readThickness(value: PopupSize | undefined, across: 'width' | 'height'): string | undefined {
  const given = lengthsIn(value ?? '');
  const length = given.length === 1 || across === 'width' ? given[0] : given[1];
  return length === undefined || length === '' ? undefined : readLength(length);
}

/** Whether a value is a size that can be read. */
export function isSize(value: unknown): value is PopupSize {
  return readSize(value) !== undefined;
}
