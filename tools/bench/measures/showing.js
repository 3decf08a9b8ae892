// Request to first paint, main-thread time to open and close, and click to answer.
import { largePage, ours, smallPage } from '../contenders.js';
import { interleave } from '../samples.js';

/** Opens a popup with a real click, and answers it with another. Toasts are ended by a call. */
export async function showOnce(rig, request) {
  const opener = await rig.call('arm', request);
  let opened, closed;
  const cost = await rig.costOf(async () => {
    await rig.driver.click(opener);
    opened = await rig.call('opened');
    if (opened.button) await rig.driver.click(opened.button);
    closed = await rig.call('closed');
  });
  return { paint: opened.paint, ...cost, ...closed };
}

/** Whether each showing in a tab is animated. The first runs cold code, and is counted apart. */
const usualTurns = [true, true, true, false, false];

/** Measures each scene with every contender that has its kind, or with `only` the one that it names. */
async function measureScenes(scenes, rig, contenders, rounds, turns = usualTurns) {
  const cases = scenes.flatMap(({ only, ...scene }) =>
    contenders
      .filter(({ id, kinds }) => kinds.includes(scene.kind) && (!only || id === only))
      .map((contender) => ({ contender, scene })),
  );
  const samples = [];
  for (const [{ contender, scene }, round] of interleave(cases, rounds)) {
    await rig.load(contender, scene.elements, { isPhone: scene.isPhone });
    await rig.call('declare', scene.kind);
    await rig.call('rest');
    if (scene.isPhone) await rig.slowCpu();
    for (const [turn, isAnimated] of turns.entries()) {
      const times = await showOnce(rig, { isAnimated, count: scene.count });
      samples.push({ id: contender.id, round, ...scene, isAnimated, isFirst: turn === 0, ...times });
    }
  }
  return samples;
}

const measureOf = (scenes) => (rig, contenders, rounds) => measureScenes(scenes, rig, contenders, rounds);

/** Measures our `scenes` as usual, and the peer's one only once each way, since a showing takes it seconds. */
const measureBeside = (peersScene, scenes) => async (rig, contenders, rounds) => [
  ...(await measureScenes(
    scenes.map((scene) => ({ ...scene, only: ours })),
    rig,
    contenders,
    rounds,
  )),
  ...(await measureScenes([peersScene], rig, contenders, 1, [true, true, false])),
];

const onBothPages = (kind) => [smallPage, largePage].map((elements) => ({ kind, elements }));

export const measureModal = measureOf(onBothPages('modal'));

/** A modal popup on a small page, on a phone's screen and with a slow CPU. */
export const measurePhone = measureOf([{ kind: 'modal', elements: smallPage, isPhone: true }]);

export const measureModeless = measureOf(onBothPages('modeless'));

/** Our other kinds on the large page, and the bare dialog that their first paint is held against. */
export const measureKinds = measureOf([
  { kind: 'modal', elements: smallPage, only: 'bare' },
  ...['question', 'drawer', 'sheet'].map((kind) => ({ kind, elements: largePage })),
  { kind: 'menu', count: 10, elements: largePage, only: ours },
  { kind: 'toasts', count: 1, elements: largePage, only: ours },
]);

const crowd = (kind, count) => ({ kind, count, elements: smallPage });

export const measureMenus = measureBeside({ ...crowd('menu', 1000), only: 'shoelace' }, [
  crowd('menu', 1000),
  crowd('menu', 10000),
]);

export const measureToasts = measureBeside({ ...crowd('toasts', 200), only: 'web-awesome' }, [
  crowd('toasts', 200),
  crowd('unlimited toasts', 200),
  crowd('toasts', 2000),
]);
