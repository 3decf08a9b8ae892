import { largePage } from '../contenders.js';
import { interleave } from '../samples.js';
import { showOnce } from './showing.js';

/** Clicks, and gives the time to the next paint and what the scene `next` gives. */
async function timeClick(rig, point, next) {
  await rig.call('watchInteraction');
  await rig.driver.click(point);
  const result = await rig.call(next);
  return { duration: await rig.call('readInteraction'), result };
}

/** Interaction to next paint, for the clicks that open and answer a modal popup, on the large page with a slow CPU. */
export async function measureInteractions(rig, contenders, rounds) {
  const samples = [];
  const withModal = contenders.filter(({ kinds }) => kinds.includes('modal'));
  for (const [contender, round] of interleave(withModal, rounds)) {
    await rig.load(contender, largePage);
    await rig.call('declare', 'modal');
    await showOnce(rig, { isAnimated: true });
    await rig.slowCpu();
    for (const isAnimated of [true, false]) {
      const opening = await timeClick(rig, await rig.call('arm', { isAnimated }), 'opened');
      const answering = await timeClick(rig, opening.result.button, 'closed');
      samples.push({ id: contender.id, round, isAnimated, opening: opening.duration, answering: answering.duration });
    }
  }
  return samples;
}
