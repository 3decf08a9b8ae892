// Each kind of setting, read as people type it.

import { unmasked } from '../../platform/dom/unmasked.js';
import { isObject } from '../../platform/is-object.js';
import { supports } from '../../platform/style/supports.js';
import type { DrawerEdge, LightDismiss, PopupSnapPoints } from '../options.js';
import { isSize } from './read-size.js';

/** Reads one kind of value. */
export interface Reader<T> {
  /** Gives `undefined` for what it cannot read. `word` is the value as trimmed, lower-case text, or `''` for an object. */
  read: (word: string, value: unknown) => T | undefined;
  /** What to give instead, for the warning. */
  expected: string;
  /** The default. */
  initial: T;
}

/** A reader whose setting is unset by default. */
function optional<T>(expected: string, read: Reader<T>['read']): Reader<T | undefined> {
  return { read, expected, initial: undefined };
}

function readFlag(word: string): boolean | undefined {
  if (['true', 'yes', 'on', '1'].includes(word)) return true;
  if (['false', 'no', 'off', '0'].includes(word)) return false;
  return undefined;
}

/** A mark between groups of three digits, as in `1,500`. */
const groupMark = /(?<=^-?[1-9][\d,_ ]*)[,_ ](?=\d{3}\b)/g;

/** Reads a number, which may have `unit` after it. */
function readNumber(word: string, unit: string): number | undefined {
  const digits = (word.endsWith(unit) ? word.slice(0, -unit.length) : word).replace(groupMark, '');
  return digits.trim() && Number.isFinite(Number(digits)) ? Number(digits) : undefined;
}

export const flagReader: Reader<boolean> = { read: readFlag, expected: 'true or false', initial: false };

export const textReader = optional('some text', (_, value) => (isObject(value) ? undefined : String(value)));

export const colorReader = optional('a CSS colour', (word, value) =>
  word && supports('color', word) ? String(value) : undefined,
);

export const sizeReader = optional('a width and a height, such as "320 auto"', (_, value) =>
  isSize(value) ? value : undefined,
);

export function pixelsReader(initial: number): Reader<number> {
  return { read: (word) => readNumber(word, 'px'), expected: 'a number of px', initial };
}

/** Reads one of some words. The first is the default. */
export function wordReader<const Word extends string>(words: [Word, ...Word[]]): Reader<Word> {
  return {
    read: (word) => words.find((known) => known === word),
    expected: `${words.slice(0, -1).join(', ')} or ${words.slice(-1).join()}`,
    initial: words[0],
  };
}

export const durationReader = optional('a number of milliseconds', (word) => {
  if (word === 'none' || word === 'infinity') return 0;
  const seconds = readNumber(word, 's');
  const ms = readNumber(word, 'ms') ?? (seconds === undefined ? undefined : seconds * 1000);
  return ms !== undefined && ms >= 0 ? ms : undefined;
});

export const selectorReader = optional('a list of CSS selectors', (_, value) => {
  try {
    unmasked(document).createDocumentFragment().querySelector(String(value));
    return String(value);
  } catch {
    return undefined;
  }
});

export const sheetReader: Reader<boolean | number> = {
  read: (word) => readFlag(word) ?? readNumber(word, 'px'),
  expected: 'true, false or a width in px',
  initial: false,
};

const drawerWords = wordReader<DrawerEdge>(['end', 'start', 'left', 'right', 'top', 'bottom']);

export const drawerReader: Reader<DrawerEdge | boolean> = {
  ...drawerWords,
  read(word, value) {
    const flag = readFlag(word);
    if (flag === undefined) return drawerWords.read(word, value);
    return flag && 'end';
  },
  initial: false,
};

/** The heights themselves are read by the entry point that uses them. */
export const snapPointsReader = optional<PopupSnapPoints>('heights, such as "120 50% full"', (word, value) =>
  Array.isArray(value) ? value : word || undefined,
);

export const indexReader: Reader<number> = {
  read: (word) => (/^\d+$/.test(word) ? Number(word) : undefined),
  expected: 'a whole number, from 0',
  initial: 0,
};

const lightDismissWords = wordReader<LightDismiss>(['any', 'escape', 'none']);

export const lightDismissReader: Reader<LightDismiss | boolean> = {
  ...lightDismissWords,
  read(word, value) {
    const flag = readFlag(word);
    if (flag === undefined) return lightDismissWords.read(word, value);
    return flag ? 'any' : 'none';
  },
};
