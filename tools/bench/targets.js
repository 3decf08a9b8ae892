import { median, valuesOf } from './samples.js';
import { markdownTable } from './tables.js';

const ours = 'awaitable-popup';
/** About what Shoelace's dialog, popup, drawer and dropdown come to. */
const coreKilobytes = 30;
/** About what the smallest peer's set of the same components comes to. */
const classicKilobytes = 56;

/** Each target: its name, what was measured, the most that is allowed, and the unit. `NaN` if it was not measured. */
function targetsOf({ size = [], showing = [], closed = [], leaks = [] }) {
  const figure = (samples, field, id, where) => median(valuesOf(samples, field, { id, ...where }));
  const ratios = (name, field, most, id, elements = 30000) =>
    ['centred', 'anchored'].map((kind) => [
      `${name}, ${kind}`,
      figure(showing, field, ours, { kind, elements: 30000, isFirst: false }) /
        figure(showing, field, id, { kind, elements, isFirst: false }),
      most,
      '×',
    ]);
  const answers = valuesOf(showing, 'isInClick', { id: ours });
  return [
    ['Both elements and `showPopupAsync`', figure(size, 'script', ours), coreKilobytes, ' KB'],
    ['The classic script', figure(size, 'script', 'classic'), classicKilobytes, ' KB'],
    ...ratios('First paint against bare', 'paint', 0.5, 'bare'),
    ...ratios('First paint against our own on 1,000', 'paint', 1.3, ours, 1000),
    ...ratios('Main thread against bare with the lock', 'work', 0.7, 'bare-with-lock'),
    ...ratios('Main thread against Web Awesome', 'work', 1, 'web-awesome'),
    ...ratios('Main thread against Shoelace', 'work', 1, 'shoelace'),
    ...ratios('Main thread against SweetAlert2', 'work', 1, 'sweetalert2'),
    ["Answers after the click's own task", answers.length ? answers.filter((isIn) => !isIn).length : NaN, 0, ''],
    ['Closed popups against bare', figure(closed, 'work', ours) / figure(closed, 'work', 'bare'), 2.5, '×'],
    ['Observers, timers and global listeners for each', figure(closed, 'hooks', ours), 0, ''],
    ['Nodes left behind', figure(leaks, 'nodes', ours), 0, ''],
    ['Listeners left behind', figure(leaks, 'listeners', ours), 0, ''],
  ].filter(([, value]) => !Number.isNaN(value));
}

/** How the targets fare, as Markdown. */
export function writeTargets(results) {
  const rows = targetsOf(results).map(([name, value, most, unit]) => [
    name,
    most + unit,
    (unit ? value.toFixed(2) : value) + unit,
    value <= most ? 'holds' : '**missed**',
  ]);
  return `### Targets\n\n${markdownTable(['', 'At most', 'Measured', ''], rows)}`;
}
