import { largePage, ours, smallPage } from './contenders.js';
import { median, valuesOf } from './samples.js';
import { markdownTable } from './tables.js';

const peers = ['web-awesome', 'shoelace', 'ionic', 'sweetalert2'];

const pages = [smallPage, largePage].map((elements) => [elements.toLocaleString('en'), elements]);
const later = { isFirst: false };

/** A median, as a function of whether animations are on. Of several contenders it takes the best. */
function figure(samples, field, ids, where) {
  return (isAnimated) => {
    const medians = [ids].flat().map((id) => median(valuesOf(samples, field, { id, isAnimated, ...where })));
    const measured = medians.filter((value) => !Number.isNaN(value));
    return measured.length ? Math.min(...measured) : NaN;
  };
}

const onAndOff = (measure) => [measure(true), measure(false)];
const ratio = (name, most, one, other) => ({
  name,
  most,
  unit: '×',
  values: onAndOff((isOn) => one(isOn) / other(isOn)),
});
const against = (name, most, samples, field, ids, where) =>
  ratio(name, most, figure(samples, field, ours, where), figure(samples, field, ids, where));

function paintTargets({ modal = [], modeless = [], kinds = [] }) {
  const bare = figure([...modal, ...kinds], 'paint', 'bare', { ...later, elements: smallPage });
  const all = [...modal, ...modeless, ...kinds];
  return ['modal', 'modeless', 'question', 'drawer', 'sheet', 'menu', 'toasts'].map((kind) => {
    const paint = figure(all, 'paint', ours, { ...later, kind, elements: largePage });
    return ratio(`First paint on 30,000, ${kind}, against bare on 1,000`, 1.15, paint, bare);
  });
}

function workTargets({ modal = [], modeless = [] }) {
  const onBothPages = (kind, samples) =>
    pages.map(([size, elements]) =>
      against(`Work, ${kind}, on ${size}, against the best peer`, 1, samples, 'work', peers, { ...later, elements }),
    );
  const ownModeless = (elements) => figure(modeless, 'work', ours, { ...later, elements });
  return [
    ...onBothPages('modal', modal),
    against('Work, modal, on 30,000, against bare', 1.4, modal, 'work', 'bare', { ...later, elements: largePage }),
    ...onBothPages('modeless', modeless),
    ratio('Work, modeless, on 30,000, against our own on 1,000', 1.5, ownModeless(largePage), ownModeless(smallPage)),
  ];
}

function interactionTargets({ inp = [] }) {
  return pages.flatMap(([size, elements]) => [
    against(`INP, opening, on ${size}, against the best peer`, 1, inp, 'opening', peers, { elements }),
    against(`INP, answering, on ${size}, against bare`, 1.1, inp, 'answering', 'bare', { elements }),
  ]);
}

function crowdTargets({ menus = [], toasts = [] }) {
  const menu = (id, count) => figure(menus, 'work', id, { ...later, count });
  const toast = (id, count, kind = 'toasts') => figure(toasts, 'work', id, { ...later, kind, count });
  return [
    ratio('A menu of 1,000, against Shoelace', 1, menu(ours, 1000), menu('shoelace', 1000)),
    ratio('A menu of 10,000, against our own of 1,000', 12, menu(ours, 10000), menu(ours, 1000)),
    ratio('200 toasts, against Web Awesome', 1, toast(ours, 200), toast('web-awesome', 200)),
    ratio(
      '200 toasts with no limit, against Web Awesome',
      1,
      toast(ours, 200, 'unlimited toasts'),
      toast('web-awesome', 200),
    ),
    ratio('2,000 toasts, against our own 200', 12, toast(ours, 2000), toast(ours, 200)),
  ];
}

function dragTargets({ drag = [] }) {
  return ['sheet', 'movable'].flatMap((kind) => [
    {
      name: `Dragging, ${kind}: layouts of the page`,
      most: 0,
      values: onAndOff(figure(drag, 'pageLayouts', ours, { kind })),
    },
    {
      name: `Dragging, ${kind}: the longest frame`,
      most: 16,
      unit: ' ms',
      values: onAndOff(figure(drag, 'longestFrame', ours, { kind })),
    },
  ]);
}

/** The targets that animations have no part in. */
function restingTargets({ closed = [], leaks = [] }) {
  const middle = (samples, field, id = ours) => median(valuesOf(samples, field, { id }));
  const worst = (field) => (leaks.length ? Math.max(...valuesOf(leaks, field, { id: ours })) : NaN);
  return [
    {
      name: '1,000 closed popups, against bare',
      most: 3,
      unit: '×',
      values: [middle(closed, 'work') / middle(closed, 'work', 'bare')],
    },
    { name: 'Observers, timers and global listeners for each', most: 0, values: [middle(closed, 'hooks')] },
    { name: 'Nodes left behind by any kind', most: 0, values: [worst('nodes')] },
    { name: 'Listeners left behind by any kind', most: 0, values: [worst('listeners')] },
  ];
}

/** How the targets that were measured fare, as Markdown. Two figures are with animations on, then off. */
export function writeTargets(results) {
  const rows = [paintTargets, workTargets, interactionTargets, crowdTargets, dragTargets, restingTargets]
    .flatMap((targetsOf) => targetsOf(results))
    .filter(({ values }) => !values.some(Number.isNaN))
    .map(({ name, most, unit = '', values }) => [
      name,
      most + unit,
      values.map((value) => (unit ? value.toFixed(unit === '×' ? 2 : 1) : value) + unit).join(' / '),
      values.every((value) => value <= most) ? 'holds' : '**missed**',
    ]);
  return `### Targets\n\n${markdownTable(['', 'At most', 'Measured (animations on / off)', ''], rows)}`;
}
