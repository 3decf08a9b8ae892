import { ours, smallPage } from '../contenders.js';

const [batches, showingsInBatch] = [10, 100];
const kinds = ['modal', 'modeless', 'question', 'sheet', 'menu', 'toasts'];

/** The nodes and listeners that 1,000 showings of each of our kinds leave behind, each of a new popup. */
export async function measureLeaks(rig, contenders) {
  const samples = [];
  for (const contender of contenders.filter(({ id }) => id === ours)) {
    for (const kind of kinds) {
      await rig.load(contender, smallPage);
      await rig.call('repeat', kind, 5); // What is made once and kept is no leak.
      const before = await rig.census();
      for (let batch = 0; batch < batches; batch++) await rig.call('repeat', kind, showingsInBatch);
      const after = await rig.census();
      const left = { nodes: after.nodes - before.nodes, listeners: after.listeners - before.listeners };
      samples.push({ id: contender.id, kind, ...left });
    }
  }
  return samples;
}
