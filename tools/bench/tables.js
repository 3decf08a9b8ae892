import { median, quantile, valuesOf } from './samples.js';

export function markdownTable(heads, rows) {
  return [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

const digits = (value) => value.toFixed(value < 10 ? 1 : 0);

/** The median, and in brackets the range of the middle half. */
function withSpread(values) {
  return `${digits(median(values))} (${digits(quantile(values, 0.25))}–${digits(quantile(values, 0.75))})`;
}

const [small, large] = [1000, 30000];
const timeColumns = (field) => [
  ['1,000, centred', field, { elements: small, kind: 'centred', isFirst: false }],
  ['1,000, anchored', field, { elements: small, kind: 'anchored', isFirst: false }],
  ['30,000, centred', field, { elements: large, kind: 'centred', isFirst: false }],
  ['30,000, anchored', field, { elements: large, kind: 'anchored', isFirst: false }],
  ['30,000, centred, first showing', field, { elements: large, kind: 'centred', isFirst: true }],
];
const oneDecimal = ([value]) => value.toFixed(1);
const count = ([value]) => value.toLocaleString('en');
const howOften = (values) => (values.every(Boolean) ? 'always' : values.some(Boolean) ? 'sometimes' : 'never');

/** A title, the measure, and for each column its heading, the field, which samples, and how to write them. */
const tables = [
  [
    'Size, KB minified and gzipped',
    'size',
    [
      ['Script', 'script', {}, oneDecimal],
      ['Theme', 'styles', {}, oneDecimal],
    ],
  ],
  ['Request to first paint, ms', 'showing', timeColumns('paint')],
  ['Main-thread time to open and close, ms', 'showing', timeColumns('work')],
  [
    'Click to answer, ms',
    'showing',
    [
      ['1,000, centred', 'answer', { elements: small, kind: 'centred' }],
      ['30,000, centred', 'answer', { elements: large, kind: 'centred' }],
      ["In the click's own task", 'isInClick', {}, howOften],
    ],
  ],
  [
    '1,000 closed popups',
    'closed',
    [
      ['Main-thread time, ms', 'work', {}],
      ['Observers, timers and global listeners for each', 'hooks', {}, count],
    ],
  ],
  [
    'Left behind by 1,000 showings',
    'leaks',
    [
      ['Nodes', 'nodes', {}, count],
      ['Listeners', 'listeners', {}, count],
    ],
  ],
];

/** The figures of the measures that were taken, as Markdown. */
export function writeTables(results, contenders) {
  const write = ([title, measure, columns]) => {
    const cell = (id, [, field, where, format = withSpread]) => {
      const values = valuesOf(results[measure], field, { id, ...where });
      return values.length ? format(values) : 'n/a';
    };
    const rows = contenders
      .filter(({ id }) => results[measure].some((sample) => sample.id === id))
      .map(({ id, name }) => [name, ...columns.map((column) => cell(id, column))]);
    return `### ${title}\n\n${markdownTable(['', ...columns.map(([heading]) => heading)], rows)}`;
  };
  return tables.filter(([, measure]) => results[measure]).map(write);
}
