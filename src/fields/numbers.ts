// Parses numbers as people type them. `<input type="number">` uses the browser's language instead of the page's, and
// drops separators that it does not expect.

/** The result of parsing a text. */
type NumberReading =
  | { kind: 'number'; value: number }
  /** Its only separator could be either a thousands separator or a decimal separator. */
  | { kind: 'ambiguous'; whole: number; decimal: number }
  /** It has more digits than a JavaScript number holds. */
  | { kind: 'inexact' }
  | { kind: 'unreadable' };

const directionMarks = /\p{Bidi_Control}/gu;
const fullWidthForms = /[\uff01-\uff5e]/g;
/** Dashes of any length, the true minus, and the long-vowel mark that the minus key gives in Japanese input. */
const minusSigns = /[\p{Pd}\u2212\u30fc]/gu;
/**
 * Spaces, apostrophes and the Arabic thousands separator, none of which is ever a decimal separator. A tab is not among
 * them, because it separates two cells of a spreadsheet.
 */
const plainGroupMarks = /[\p{Zs}\ufeff'\u2018\u2019\u02bc\u066c]/gu;
const arabicAndIdeographicCommas = /[\u060c\u3001]/g;
const ideographicFullStop = '\u3002';
const arabicDecimalMark = '\u066b';
/** The only decimal digits that Unicode does not class as such. */
const hanDigits = '〇一二三四五六七八九';

const signBodyExponent = /^([+-]?) *([\d., \u066b]+)(e[+-]?\d+)?$/i;
/** Plain digits, or groups of three with one kind of separator, or groups of two and a final three as in India. */
const wholePart = /^(?:\d*|[1-9]\d{0,2}([., ])\d{3}(?:\1\d{3})*|[1-9]\d?([., ])(?:\d{2}\2)+\d{3})$/;
/** Some languages group decimals too, with spaces. */
const decimalPart = /^(?:\d{3} )*\d*$/;
const oneMarkBeforeThreeDigits = /^([1-9]\d*)([.,])(\d{3})$/;

function formatFor(language: string | undefined, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  try {
    return new Intl.NumberFormat(language?.trim().replaceAll('_', '-'), options);
  } catch {
    return new Intl.NumberFormat(undefined, options); // The tag is empty or malformed.
  }
}

function markOf(type: 'decimal' | 'group', language: string | undefined): string | undefined {
  const parts = formatFor(language, { numberingSystem: 'latn' }).formatToParts(1_000_000.5);
  return parts.find((part) => part.type === type)?.value;
}

/** Unicode keeps each script's digits in a row from zero to nine, and some such rows adjoin. */
function valueOfDigit(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++;
  return before % 10;
}

/** Converts digits and signs to ASCII, and replaces each character that can only be a group separator with a space. */
function simplify(text: string): string {
  return text
    .replace(directionMarks, '')
    .trim()
    .replace(fullWidthForms, (form) => form.normalize('NFKC'))
    .replace(/\p{Nd}/gu, (digit) => String(valueOfDigit(digit)))
    .replace(/\p{Script=Han}/gu, (sign) => (hanDigits.includes(sign) ? String(hanDigits.indexOf(sign)) : sign))
    .replace(minusSigns, '-')
    .replace(plainGroupMarks, ' ')
    .replace(arabicAndIdeographicCommas, ',')
    .replaceAll(ideographicFullStop, '.');
}

/** Splits the text at its decimal separator, which is the last separator unless the same one also appears earlier. */
function splitAtDecimalMark(body: string): [whole: string, decimals: string] {
  const [, whole = '', mark, decimals = ''] = /^(.*)([.,\u066b])(.*)$/.exec(body) ?? [];
  const isDecimal = mark === arabicDecimalMark || (mark !== undefined && !whole.includes(mark));
  return isDecimal ? [whole, decimals] : [body, ''];
}

function significantDigits(digits: string): string {
  return digits.replace(/\D/g, '').replace(/^0+|0+$/g, '');
}

function readParts(sign: string, whole: string, decimals: string, exponent: string): NumberReading {
  if (!wholePart.test(whole) || !decimalPart.test(decimals)) return { kind: 'unreadable' };
  const value = Number(`${sign}${whole.replace(/\D/g, '')}.${decimals.replaceAll(' ', '')}${exponent}`);
  if (Number.isNaN(value)) return { kind: 'unreadable' };
  // Rounding distant decimals is harmless, but a long integer, such as an account number, must not change.
  const [held = ''] = value.toExponential().split('e');
  const isAltered = decimals === '' && significantDigits(held) !== significantDigits(whole);
  return isAltered || !Number.isFinite(value) ? { kind: 'inexact' } : { kind: 'number', value };
}

/**
 * Parses a number typed on a page in `language`. Most texts mean the same in every language, and only those like
 * `1,234` depend on it. `ownLanguage` is the user's language, by default the browser's.
 */
export function readNumber(text: string, language: string, ownLanguage?: string): NumberReading {
  const [, sign = '', body = '', exponent = ''] = signBodyExponent.exec(simplify(text)) ?? [];
  const [, before = '', mark, after = ''] = oneMarkBeforeThreeDigits.exec(body) ?? [];
  if (mark === undefined || mark === markOf('decimal', language)) {
    return readParts(sign, ...splitAtDecimalMark(body), exponent);
  }
  // The page's thousands separator may be the decimal separator of the user's language. The text is then ambiguous.
  const isGroupSeparator = mark === markOf('group', language) && mark !== markOf('decimal', ownLanguage);
  if (isGroupSeparator && wholePart.test(body)) return readParts(sign, body, '', exponent);
  return {
    kind: 'ambiguous',
    whole: Number(`${sign}${before}${after}${exponent}`),
    decimal: Number(`${sign}${before}.${after}${exponent}`),
  };
}

/** Writes a number in `language`, in full and with no group marks, so that it reads back as itself. */
export function writeNumber(value: number, language: string): string {
  const format = formatFor(language, { useGrouping: false, maximumSignificantDigits: 21 });
  return format.format(value).replace(directionMarks, '');
}
