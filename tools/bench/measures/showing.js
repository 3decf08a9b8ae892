// Request to first paint, main-thread time to open and close, and click to answer.
import { largePage, ours, smallPage } from '../contenders.js';
import { interleave } from '../samples.js';

/** Opens a popup with a real click, and answers it with another. Toasts are ended by a call. */
export async function showOnce(rig, request) {
  const opener = await rig.call('arm', request);
  let opened, closed;
  const work = await rig.mainThreadTime(async () => {
    await rig.driver.click(opener);
    opened = await rig.call('opened');
    if (opened.button) await rig.driver.click(opened.button);
    closed = await rig.call('closed');
  });
  return { paint: opened.paint, work, ...closed };
}

/** The showings in one tab. The first runs cold code, and is counted apart. */
const turns = [true, true, true, false, false].map((isAnimated, turn) => ({ isAnimated, isFirst: turn === 0 }));

/** Measures each scene with every contender that has its kind, or with those of them that it names. */
async function measureScenes(scenes, rig, contenders, rounds) {
  const cases = scenes.flatMap(({ only, ...scene }) =>
    contenders
      .filter(({ id, kinds }) => kinds.includes(scene.kind) && (!only || id === only))
      .map((contender) => ({ contender, scene })),
  );
  const samples = [];
  for (const { contender, scene } of interleave(cases, rounds)) {
    await rig.load(contender, scene.elements);
    await rig.call('declare', scene.kind);
    await rig.call('rest');
    for (const turn of turns) {
      const times = await showOnce(rig, { isAnimated: turn.isAnimated, count: scene.count });
      samples.push({ id: contender.id, ...scene, ...turn, ...times });
    }
  }
  return samples;
}

const measureOf = (scenes) => (rig, contenders, rounds) => measureScenes(scenes, rig, contenders, rounds);
const onBothPages = (kind) => [smallPage, largePage].map((elements) => ({ kind, elements }));

export const measureModal = measureOf(onBothPages('modal'));

export const measureModeless = measureOf(onBothPages('modeless'));

/** Our other kinds on the large page, and the bare dialog that their first paint is held against. */
export const measureKinds = measureOf([
  { kind: 'modal', elements: smallPage, only: 'bare' },
  ...['question', 'drawer', 'sheet'].map((kind) => ({ kind, elements: largePage })),
  { kind: 'menu', count: 10, elements: largePage, only: ours },
  { kind: 'toasts', count: 1, elements: largePage, only: ours },
]);

export const measureMenus = measureOf([
  { kind: 'menu', count: 1000, elements: smallPage },
  { kind: 'menu', count: 10000, elements: smallPage, only: ours },
]);

export const measureToasts = measureOf([
  { kind: 'toasts', count: 200, elements: smallPage },
  { kind: 'unlimited toasts', count: 200, elements: smallPage },
  { kind: 'toasts', count: 2000, elements: smallPage, only: ours },
]);
