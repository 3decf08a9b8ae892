import { ours, smallPage } from '../contenders.js';
import { eagerScript, lazyScript } from '../rig.js';
import { interleave } from '../samples.js';

/** A good mobile connection: 60 ms for each request, and 9 Mbit/s. The files are sent without compression. */
const mobileNetwork = { offline: false, latency: 60, downloadThroughput: 9e6 / 8, uploadThroughput: 1.5e6 / 8 };

const cases = [
  { way: 'eager', script: eagerScript },
  { way: 'lazy', script: lazyScript },
  { way: 'lazy on mobile', script: lazyScript, network: mobileNetwork },
];

/** From a page's first `confirmAsync` to its paint, with the lazy script and with the one that holds everything. */
export async function measureFirstCall(rig, contenders, rounds) {
  // The bare contender's page has none of our code in it.
  const bare = contenders.find(({ id }) => id === 'bare');
  const samples = [];
  for (const [{ way, script, network }, round] of interleave(bare ? cases : [], rounds)) {
    await rig.load(bare, smallPage);
    await rig.driver.page.addScriptTag({ url: script });
    await rig.driver.page.setCacheEnabled(false);
    if (network) {
      await rig.driver.cdp('Network.enable');
      await rig.driver.cdp('Network.emulateNetworkConditions', network);
    }
    await rig.call('rest');
    samples.push({ id: ours, way, round, paint: await rig.call('askByScript') });
  }
  return samples;
}
