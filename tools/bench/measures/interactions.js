import { largePage, smallPage } from '../contenders.js';
import { showOnce } from './showing.js';

const slowDown = 4;

/** Clicks, and gives the time to the next paint and what the scene `next` gives. */
async function timeClick(rig, point, next) {
  await rig.call('watchInteraction');
  await rig.driver.click(point);
  const result = await rig.call(next);
  return { duration: await rig.call('readInteraction'), result };
}

/** Interaction to next paint, for the clicks that open and answer a modal popup, on a slowed CPU. */
export async function measureInteractions(rig, contenders, rounds) {
  const samples = [];
  for (const elements of [smallPage, largePage]) {
    for (const contender of contenders.filter(({ kinds }) => kinds.includes('modal'))) {
      await rig.load(contender, elements);
      await rig.call('declare', 'modal');
      await showOnce(rig, { isAnimated: true });
      await rig.driver.cdp('Emulation.setCPUThrottlingRate', { rate: slowDown });
      for (const isAnimated of [true, false]) {
        for (let round = 0; round < rounds; round++) {
          const opening = await timeClick(rig, await rig.call('arm', { isAnimated }), 'opened');
          const answering = await timeClick(rig, opening.result.button, 'closed');
          samples.push({
            id: contender.id,
            elements,
            isAnimated,
            opening: opening.duration,
            answering: answering.duration,
          });
        }
      }
      await rig.driver.cdp('Emulation.setCPUThrottlingRate', { rate: 1 });
    }
  }
  return samples;
}
