import { element } from './element.js';
import { highlight } from './highlight.js';

/** Writes a value as it would be written in code. JSON would leave out an `undefined` result. */
function literal(value) {
  if (typeof value === 'string') return `'${value.replace(/['\\]/g, '\\$&')}'`;
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (value && typeof value === 'object') return `{ ${fields(value).join(', ')} }`;
  return String(value);
}

const fields = (object) => Object.entries(object).map(([key, value]) => `${key}: ${literal(value)}`);

/** Shows an example's latest outcome, and above it the results of the two before. */
export function outcomeLog() {
  const latest = element('output', {}, element('span', { className: 'comment' }, '// The answer lands here.'));
  const earlier = element('span', { className: 'earlier' });
  const caption = element('div', { className: 'caption' }, 'Outcome', earlier);
  const results = [];

  function log(outcome) {
    const source = `{\n  ${fields(outcome).join(',\n  ')}\n}`;
    latest.replaceChildren(element('span', { className: 'answer' }, ...highlight(source, 'JavaScript')));
    earlier.textContent = results.length ? `after ${results.slice(-2).join(', ')}` : '';
    results.push(literal(outcome.result));
  }

  return { view: element('div', { className: 'outcome' }, caption, latest), log };
}
