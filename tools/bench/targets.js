import { largePage, ours, smallPage } from './contenders.js';
import { median, valuesOf } from './samples.js';
import { markdownTable } from './tables.js';

const peers = ['web-awesome', 'shoelace', 'ionic', 'sweetalert2'];
const later = { isFirst: false };

/** The median of each round. Of several contenders it takes the one whose median over all rounds is best. */
function figuresByRound(samples, field, ids, where) {
  const overall = (id) => median(valuesOf(samples, field, { id, ...where }));
  const [best] = [ids]
    .flat()
    .filter((id) => !Number.isNaN(overall(id)))
    .sort((one, other) => overall(one) - overall(other));
  const rounds = [...new Set(valuesOf(samples, 'round', {}))];
  return rounds.map((round) => median(valuesOf(samples, field, { id: best, round, ...where })));
}

/** One ratio for each round, so that each compares times from the same few minutes. */
function ratiosOf(samples, field, [ourWhere, theirIds, theirWhere]) {
  const theirs = figuresByRound(samples, field, theirIds, theirWhere);
  return figuresByRound(samples, field, ours, ourWhere).map((figure, round) => figure / theirs[round]);
}

/** A target for a ratio, with animations on and then off. */
function ratioTarget(name, most, samples, field, ids, where, theirWhere = where) {
  const ratios = (isAnimated) =>
    ratiosOf(samples, field, [{ ...where, isAnimated }, ids, { ...theirWhere, isAnimated }]);
  return { name, most, isRatio: true, series: [ratios(true), ratios(false)] };
}

function paintTargets({ modal = [], modeless = [], kinds = [] }) {
  const all = [...modal, ...modeless, ...kinds];
  const bare = { ...later, kind: 'modal', elements: smallPage };
  return ['modal', 'modeless', 'question', 'drawer', 'sheet', 'menu', 'toasts'].map((kind) => {
    const name = `First paint on 30,000, ${kind}, over a bare dialog on 1,000`;
    return ratioTarget(name, 1.15, all, 'paint', 'bare', { ...later, kind, elements: largePage }, bare);
  });
}

function answerTargets({ inp = [] }) {
  return [ratioTarget('Answer to next paint on 30,000, slow CPU, over bare', 1.2, inp, 'answering', 'bare', {})];
}

function countTargets({ modal = [] }) {
  const where = { ...later, id: ours, elements: smallPage, isAnimated: false };
  return [
    { name: 'Style recalculations in one modal showing', most: 15, series: [valuesOf(modal, 'restyles', where)] },
    { name: 'Layouts in one modal showing', most: 4, series: [valuesOf(modal, 'layouts', where)] },
  ];
}

function workTargets({ modal = [], modeless = [] }) {
  return [smallPage, largePage].flatMap((elements) =>
    Object.entries({ modal, modeless }).map(([kind, samples]) => {
      const name = `Work on ${elements.toLocaleString('en')}, ${kind}, over the best peer`;
      return ratioTarget(name, 1, samples, 'work', peers, { ...later, elements });
    }),
  );
}

/** The targets that animations have no part in. */
function restingTargets({ closed = [], leaks = [] }) {
  const worst = (field) => (leaks.length ? [Math.max(...valuesOf(leaks, field, { id: ours }))] : []);
  return [
    {
      name: '1,000 closed popups, over bare',
      most: 3,
      isRatio: true,
      series: [ratiosOf(closed, 'work', [{}, 'bare', {}])],
    },
    { name: 'Nodes left behind by any kind', most: 0, series: [worst('nodes')] },
    { name: 'Listeners left behind by any kind', most: 0, series: [worst('listeners')] },
  ];
}

function writeFigure(values, isRatio) {
  if (!isRatio) return String(median(values));
  const [middle, least, most] = [median(values), Math.min(...values), Math.max(...values)].map((x) => x.toFixed(2));
  return `${middle}× (${least}–${most})`;
}

/**
 * How the targets that were measured fare, as Markdown. A ratio is the median of the rounds, with their range. Two
 * figures are with animations on, then off.
 */
export function writeTargets(results) {
  const rows = [paintTargets, answerTargets, countTargets, workTargets, restingTargets]
    .flatMap((targetsOf) => targetsOf(results))
    .map(({ series, ...target }) => ({ ...target, series: series.map((all) => all.filter((x) => !Number.isNaN(x))) }))
    .filter(({ series }) => series.every((values) => values.length > 0))
    .map(({ name, most, isRatio, series }) => [
      name,
      isRatio ? `${most}×` : most,
      series.map((values) => writeFigure(values, isRatio)).join(' / '),
      series.every((values) => median(values) <= most) ? 'holds' : '**missed**',
    ]);
  return `### Targets\n\n${markdownTable(['', 'At most', 'Measured (animations on / off)', ''], rows)}`;
}
