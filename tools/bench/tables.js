import { largePage, ours, smallPage } from './contenders.js';
import { median, quantile, valuesOf } from './samples.js';

export function markdownTable(heads, rows) {
  return [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

const digits = (value) => value.toFixed(value < 10 ? 1 : 0);

/** The median, and in brackets the range of the middle half. */
function withSpread(values) {
  return `${digits(median(values))} (${digits(quantile(values, 0.25))}–${digits(quantile(values, 0.75))})`;
}

const oneDecimal = ([value]) => value.toFixed(1);
const count = ([value]) => value.toLocaleString('en');
const middleCount = (values) => median(values).toFixed(0);
const howOften = (values) => (values.every(Boolean) ? 'always' : values.some(Boolean) ? 'sometimes' : 'never');

const later = { isFirst: false };
/** A column with animations on, and one with them off. */
const onAndOff = (heading, field, where, format) => [
  [`${heading}, on`, field, { ...where, isAnimated: true }, format],
  [`${heading}, off`, field, { ...where, isAnimated: false }, format],
];
const byPage = (field, where) =>
  [smallPage, largePage].flatMap((elements) => onAndOff(count([elements]), field, { ...where, elements }));
const withFirst = (field) => [
  ...byPage(field, later),
  ['30,000, first', field, { elements: largePage, isFirst: true }],
];
const byCount = (kind, counts) =>
  counts.flatMap((each) => onAndOff(count([each]), 'work', { ...later, kind, count: each }));

/**
 * A title, the measure, and for each column its heading, the field, which samples, and how to write them. A table has a
 * row for each contender, or with `byKind` for each of our kinds.
 */
const tables = [
  ['Modal: request to first paint, ms', 'modal', withFirst('paint')],
  ['Modal: work, ms', 'modal', withFirst('work')],
  [
    'Modal: one showing on 1,000, with no animation',
    'modal',
    [
      ['Style recalculations', 'restyles', { ...later, elements: smallPage, isAnimated: false }, middleCount],
      ['Layouts', 'layouts', { ...later, elements: smallPage, isAnimated: false }, middleCount],
    ],
  ],
  [
    'Modal: on a phone profile, ms',
    'phone',
    [...onAndOff('First paint', 'paint', later), ...onAndOff('Work', 'work', later)],
  ],
  [
    "A page's first confirmation: request to first paint, ms",
    'lazy',
    [
      ['All the code is there', 'paint', { way: 'eager' }],
      ['Lazy, on loopback', 'paint', { way: 'lazy' }],
      ['Lazy, on a mobile connection', 'paint', { way: 'lazy on mobile' }],
    ],
  ],
  [
    'Modal: click to answer, ms',
    'modal',
    [...byPage('answer', later), ["In the click's task", 'isInClick', {}, howOften]],
  ],
  ['Modeless: request to first paint, ms', 'modeless', withFirst('paint')],
  ['Modeless: work, ms', 'modeless', withFirst('work')],
  [
    'Other kinds on 30,000, ms',
    'kinds',
    [...onAndOff('First paint', 'paint', later), ...onAndOff('Work', 'work', later)],
    'byKind',
  ],
  [
    'Interaction to next paint on 30,000 with a slow CPU, ms',
    'inp',
    [...onAndOff('Opening', 'opening'), ...onAndOff('Answering', 'answering')],
  ],
  ['Menus by number of items: work, ms', 'menus', byCount('menu', [1000, 10000])],
  [
    'Toasts by number: work, ms',
    'toasts',
    [...byCount('toasts', [200, 2000]), ...onAndOff('200, no limit', 'work', { ...later, kind: 'unlimited toasts' })],
  ],
  [
    'Dragging on 30,000, ms',
    'drag',
    [...onAndOff('A frame', 'frame'), ...onAndOff('The longest', 'longestFrame', {}, oneDecimal)],
    'byKind',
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
    'byKind',
  ],
];

/** The figures of the measures that were taken, as Markdown. */
export function writeTables(results, contenders) {
  const byContender = contenders.map(({ id, name }) => [name, { id }]);
  const byKind = contenders.find(({ id }) => id === ours)?.kinds.map((kind) => [kind, { id: ours, kind }]) ?? [];
  const write = ([title, measure, columns, grouping]) => {
    const cell = (row, [, field, where, format = withSpread]) => {
      const values = valuesOf(results[measure], field, { ...row, ...where });
      return values.length ? format(values) : 'n/a';
    };
    const rows = (grouping === 'byKind' ? byKind : byContender)
      .filter(([, row]) => valuesOf(results[measure], 'id', row).length)
      .map(([name, row]) => [name, ...columns.map((column) => cell(row, column))]);
    return `### ${title}\n\n${markdownTable(['', ...columns.map(([heading]) => heading)], rows)}`;
  };
  return tables.filter(([, measure]) => results[measure]).map(write);
}
