import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readNumber, writeNumber } from '../../../dist/fields/numbers.js';
import { fieldWords } from '../../../dist/fields/words.js';

const runs = { seed: 20, numRuns: 2000 };
const regional = 'en-IN en-ZA de-CH de-AT fr-CH fr-CA es-MX pt-PT ar-EG ar-MA bn mr ne my ur-IN ps'.split(' ');
const otherDigits = ['th-u-nu-thai', 'ja-u-nu-fullwide', 'zh-u-nu-hanidec', 'en-u-nu-mathmono'];
const languages = fc.constantFrom(...Object.keys(fieldWords), ...regional, ...otherDigits);
const amounts = fc
  .tuple(fc.integer({ min: -999_999, max: 999_999 }), fc.integer({ min: -6, max: 6 }))
  .map(([digits, exponent]) => Number(`${digits}e${exponent}`));
const formatted = (value, language) => new Intl.NumberFormat(language, { maximumFractionDigits: 6 }).format(value);

test('a number is read as Intl writes it in that language', () => {
  const property = fc.property(amounts, languages, (value, language) => {
    assert.deepEqual(readNumber(formatted(value, language), language, language), { kind: 'number', value });
  });
  fc.assert(property, runs);
});

test("a number written in the page's language is never misread, whatever the browser's language", () => {
  const property = fc.property(amounts, languages, languages, (value, language, own) => {
    const reading = readNumber(formatted(value, language), language, own);
    assert.equal(reading.kind === 'ambiguous' ? reading.whole : reading.value, value);
  });
  fc.assert(property, runs);
});

test('any finite number that is shown reads back as itself', () => {
  const doubles = fc.oneof(amounts, fc.double({ noNaN: true, noDefaultInfinity: true }));
  const property = fc.property(doubles, languages, languages, (value, language, own) => {
    assert.deepEqual(readNumber(writeNumber(value, language), language, own), { kind: 'number', value });
  });
  fc.assert(property, runs);
});

test('most texts have one reading in any language', () => {
  const readings = [
    [12.5, ['12,50', '12.5', ' +12.5 ', '１２．５', '１２。５', '١٢٫٥', '۱۲,۵', '1.25e1']],
    [1234.5, ['1.234,5', '1,234.5', '1 234,5', '1\u202f234.5', "1'234.5", '1’234.5']],
    [1234567, ['1.234.567', '1,234,567', '12,34,567', '1 234 567']],
    [0.125, ['0,125', '0.125', ',125', '.125']],
    [-5, ['-5', '\u22125', '–5', '－５', 'ー５', '- 5', '\u200e-5', '-5.']],
  ];
  for (const language of ['en', 'de', 'fr', 'de_AT', '', 'not a tag']) {
    for (const [value, texts] of readings) {
      for (const text of texts) assert.deepEqual(readNumber(text, language), { kind: 'number', value }, text);
    }
  }
});

test('one mark before three digits is settled by the languages, or not at all', () => {
  assert.equal(readNumber('1,234', 'de', 'en').value, 1.234);
  assert.equal(readNumber('1,234', 'en', 'ja').value, 1234);
  assert.equal(readNumber('1.234', 'de', 'fr').value, 1234);
  const ambiguous = { kind: 'ambiguous', whole: 1234, decimal: 1.234 };
  assert.deepEqual(readNumber('1.234', 'fr', 'fr'), ambiguous);
  assert.deepEqual(readNumber('1,234', 'en', 'de'), ambiguous);
  assert.equal(readNumber('1234,567', 'en', 'en').kind, 'ambiguous');
});

test('what is no number is not made into one', () => {
  for (const text of ['', '-', ',', '12 kg', '1 2', '1,2,3', '1,23.4', '1.234,567.8', '0x10', '2²', '½', '1e', '--1']) {
    assert.equal(readNumber(text, 'en', 'en').kind, 'unreadable', text);
  }
  for (const text of ['9007199254740993', '1e999']) assert.equal(readNumber(text, 'en', 'en').kind, 'inexact', text);
});
