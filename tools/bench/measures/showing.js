import { interleave } from '../samples.js';

const laterShowings = 3;

/** Opens and answers a popup with real clicks. */
async function showOnce(rig) {
  const opener = await rig.call('arm');
  let opened, closed;
  const work = await rig.mainThreadTime(async () => {
    await rig.driver.click(opener);
    opened = await rig.call('opened');
    await rig.driver.click(opened.button);
    closed = await rig.call('closed');
  });
  return { paint: opened.paint, work, ...closed };
}

/** Request to first paint, main-thread time to open and close, and click to answer. */
export async function measureShowing(rig, contenders, rounds) {
  const cases = [1000, 30000].flatMap((elements) =>
    contenders.flatMap((contender) => contender.kinds.map((kind) => ({ contender, elements, kind }))),
  );
  const samples = [];
  for (const { contender, elements, kind } of interleave(cases, rounds)) {
    await rig.load(contender, elements);
    await rig.call('declare', kind);
    await rig.call('rest');
    for (let turn = 0; turn <= laterShowings; turn++) {
      samples.push({ id: contender.id, elements, kind, isFirst: !turn, ...(await showOnce(rig)) });
    }
  }
  return samples;
}
