// A reader turns what a person typed in an attribute, or passed as an option, into a setting's value.

import { isObject } from '../../platform/is-object.js';
import { describe, warn } from '../errors.js';
import type { PopupPlacement } from '../options.js';
import { attributeOf } from './attribute-of.js';
import { initialSettings, type SettingName, type Settings } from './settings.js';

export interface Reader<T> {
  /**
   * Returns `undefined` if it cannot read the value. `text` is the value trimmed and in lower case, or `''` if the
   * value is an object.
   */
  read: (text: string, value: unknown) => T | undefined;
  /** Completes the sentence "Give …" in the warning about a value that cannot be read. */
  expected: string;
}

/** Readers for some of the settings, by name. */
export type SettingReaders = { [Name in SettingName]?: Reader<Settings[Name]> };

function normalisedText(value: unknown): string {
  return isObject(value) ? '' : String(value).normalize('NFKC').trim().toLowerCase();
}

/** Reads one setting. A value that cannot be read gets a warning, and the setting's initial value is used. */
export function readWith<Name extends SettingName>(
  reader: Reader<Settings[Name]>,
  name: Name,
  value: unknown,
): Settings[Name] {
  const initial = initialSettings[name];
  if (value === undefined || value === null) return initial;
  const text = normalisedText(value);
  const isEmpty = text === '' && !isObject(value);
  // A boolean attribute is on when it is empty, or holds its own name as in XHTML. Any other empty attribute is unset.
  if (typeof initial === 'boolean' && (isEmpty || text === attributeOf(name))) return readWith(reader, name, true);
  if (isEmpty) return initial;

  const read = reader.read(text, value);
  if (read !== undefined) return read;
  warn(`${attributeOf(name)} cannot be ${describe(value)}, so the default applies. Give ${reader.expected}.`);
  return initial;
}

export function readBoolean(text: string): boolean | undefined {
  if (['true', 'yes', 'on', '1'].includes(text)) return true;
  if (['false', 'no', 'off', '0'].includes(text)) return false;
  return undefined;
}

/** A separator between groups of three digits, as in `1,500`. */
const thousandsSeparator = /(?<=^-?[1-9][\d,_ ]*)[,_ ](?=\d{3}\b)/g;

/** Reads a number, with or without `unit` after it. */
export function readAmount(text: string, unit: string): number | undefined {
  const digits = (text.endsWith(unit) ? text.slice(0, -unit.length) : text).replace(thousandsSeparator, '');
  return digits.trim() && Number.isFinite(Number(digits)) ? Number(digits) : undefined;
}

export const booleanReader: Reader<boolean> = { read: readBoolean, expected: 'true or false' };

/** Makes a reader for an enumerated attribute. */
export function keywordReader<const Keyword extends string>(keywords: Keyword[]): Reader<Keyword> {
  return {
    read: (text) => keywords.find((keyword) => keyword === text),
    expected: `${keywords.slice(0, -1).join(', ')} or ${keywords.slice(-1).join()}`,
  };
}

export const durationReader: Reader<number> = {
  read(text) {
    if (text === 'none' || text === 'infinity') return 0;
    const seconds = readAmount(text, 's');
    const ms = readAmount(text, 'ms') ?? (seconds === undefined ? undefined : seconds * 1000);
    return ms !== undefined && ms >= 0 ? ms : undefined;
  },
  expected: 'a number of milliseconds',
};

function isPlacement(text: string): text is PopupPlacement {
  return /^(center|(top|right|bottom|left)(-start|-end)?|(top|bottom)-(left|right))$/.test(text);
}

export const placementReader: Reader<PopupPlacement> = {
  read(text) {
    const words = text.split(/[\s_-]+/);
    // `top center` means `top`, and `right top` means `top-right`.
    const sides = words.filter((word) => word !== 'center' && word !== 'centre');
    const placement = [sides.join('-') || 'center', sides.toReversed().join('-')].find(isPlacement);
    return words.length <= 2 ? placement : undefined;
  },
  expected: 'center, top, right, bottom or left, a side with -start or -end, or a corner such as top-right',
};
