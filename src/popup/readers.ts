import { describe, warn } from '../errors.js';
import { isNode } from '../tree.js';
import { readSize } from './read-size.js';
import { supports } from './supports.js';

/** Gives the value to keep, or `undefined` if it cannot be read. `word` is the value as trimmed, lower-case text. */
type Read = (word: string, value: unknown) => unknown;
type Reader = [read: Read, mend: string, initial?: unknown];

const readFlag = (word: string) =>
  /^(false|no|off|0)$/.test(word) ? false : /^(true|yes|on|1|)$/.test(word) || undefined;
const oneOf = (pattern: RegExp) => (word: string) => (pattern.test(word) ? word : undefined);

/** Reads a number with an optional unit. Digits may be grouped in threes. */
function readNumber(word: string, unit: RegExp): number | undefined {
  const digits = word.replace(unit, '').replace(/(?<=^-?[1-9][\d,_ ]*)[,_ ](?=\d{3}\b)/g, '');
  return digits.trim() && isFinite(+digits) ? +digits : undefined;
}

function readTimeout(word: string): number | undefined {
  if (/^(none|infinity)$/.test(word)) return 0;
  const ms = readNumber(word, /ms$/) ?? (readNumber(word, /s$/) ?? -1) * 1000;
  return ms >= 0 ? ms : undefined;
}

function readAnchor(word: string, value: unknown): unknown {
  if (typeof value === 'string') return word === 'opener' ? word : value;
  const { x, y, nodeType } = value as Partial<DOMPoint & Node>;
  return (isNode(value) ? nodeType === 1 : Number.isFinite(x) && Number.isFinite(y)) ? value : undefined;
}

function readSelector(_: string, value: unknown): string | undefined {
  try {
    document.createDocumentFragment().querySelector(value as string);
    return String(value);
  } catch {
    return undefined;
  }
}

const flag: Reader = [readFlag, 'true or false', false];
const color: Reader = [(word, value) => (supports('color', word) ? value : undefined), 'a CSS colour'];

const readers = {
  open: flag,
  arrow: flag,
  busy: flag,
  history: flag,
  sheet: [(word) => readFlag(word) ?? readNumber(word, /px$/), 'true, false or a width in px', false],
  guests: [readSelector, 'a list of CSS selectors'],
  color,
  borderColor: color,
  label: [(word, value) => (word === '{}' ? undefined : String(value)), 'some text'],
  anchor: [readAnchor, 'an id, "opener", an element or { x, y }'],
  placement: [
    (word) =>
      oneOf(/^(center|(top|right|bottom|left)(-start|-end)?)$/)(word.replace(/[\s_-]+/, '-').replace('tre', 'ter')),
    'center, top, right, bottom or left, or a side with -start or -end',
  ],
  offset: [(word) => readNumber(word, /px$/), 'a number of px', 8],
  size: [(_, value) => readSize(value) && value, 'a width and a height, such as "320 auto"'],
  lightDismiss: [
    (word) => oneOf(/^(any|escape|none)$/)(word) ?? { true: 'any', false: 'none' }[String(readFlag(word))],
    'any, escape or none',
    'any',
  ],
  whenBusy: [oneOf(/^(auto|queue|stack|replace|reject)$/), 'auto, queue, stack, replace or reject', 'auto'],
  timeout: [readTimeout, 'a number of milliseconds'],
} satisfies Record<string, Reader>;

/** The name of one of the popup's settings. */
export type Setting = keyof typeof readers;

export const settings = Object.keys(readers) as Setting[];

/** A setting's name as an attribute. */
export function attributeOf(name: Setting): string {
  return name.replace(/[A-Z]/, '-$&').toLowerCase();
}

/** Reads a setting as people type it. What cannot be read gets a warning, and the default. */
export function readSetting(name: Setting, value?: unknown): unknown {
  const [read, mend, initial]: Reader = readers[name];
  if (value == null) return initial;
  const text = typeof value === 'object' ? '{}' : (value as string | number | boolean).toString();
  const word = text.normalize('NFKC').trim().toLowerCase();
  // An attribute with no value, or with its own name as in XHTML, turns a flag on. For the rest, empty is unset.
  if (initial === false && (!word || word === name)) return true;
  if (!word) return initial;
  const known = read(word, value);
  if (known === undefined)
    warn(`${attributeOf(name)} cannot be ${describe(value)}, so the default applies. Give ${mend}.`);
  return known ?? initial;
}
