// Chrome 119 drops every nested rule after a selector that it does not know. `:is()` forgives an unknown pseudo-class,
// and a rule for another engine's pseudo-element has to be at the top level.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';

const source = new URL('../../../src/', import.meta.url);
const unknownToChrome = /::?-moz-|(?<!:is\():dir\(|:open\b|:state\(/;

/** The selectors that are inside another block of a style sheet. */
function nestedSelectors(sheet) {
  const nested = [];
  let depth = 0;
  for (const [, text, end] of sheet.replace(/\/\*[^]*?\*\//g, '').matchAll(/([^{};]*)([{};])/g)) {
    if (end === '{' && depth++ > 0) nested.push(text.trim());
    if (end === '}') depth--;
  }
  return nested;
}

it('no nested style rule has a selector that the oldest Chrome does not know', () => {
  const files = readdirSync(source, { recursive: true }).filter((name) => name.endsWith('.ts'));
  const sheets = files.flatMap((name) => readFileSync(new URL(name, source), 'utf8').match(/\bcss`[^`]*`/g) ?? []);
  const selectors = sheets.flatMap(nestedSelectors);
  assert.ok(selectors.length > 100, `Only ${selectors.length} nested rules were found.`);
  assert.deepEqual(
    selectors.filter((selector) => unknownToChrome.test(selector)),
    [],
  );
});
