import { smallPage } from '../contenders.js';
import { countHooks } from '../page/count-hooks.js';
import { interleave } from '../samples.js';

const count = 1000;

/** What 1,000 closed popups cost a page: main-thread time to parse and render, and hooks for each. */
export async function measureClosed(rig, contenders, rounds) {
  const declared = contenders.filter(({ isDeclared }) => isDeclared);
  const samples = [];
  for (const [contender, round] of interleave(declared, rounds * 2)) {
    await rig.load(contender, smallPage);
    await rig.call('rest');
    const work = await rig.mainThreadTime(async () => {
      await rig.call('declare', 'modal', count);
      await rig.call('rest');
    });
    samples.push({ id: contender.id, round, work });
  }

  // In pages of their own, since counting takes time.
  for (const contender of declared) {
    await rig.load(contender, smallPage, { beforeScripts: countHooks });
    const hooksWith = async (popups) => {
      await rig.call('declare', 'modal', popups);
      await rig.call('rest');
      return rig.driver.evaluate(() => window.hooks());
    };
    const before = await hooksWith(1);
    samples.push({ id: contender.id, hooks: ((await hooksWith(count)) - before) / count });
  }
  return samples;
}
