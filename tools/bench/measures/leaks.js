const [batches, showingsInBatch] = [20, 50];

/** The nodes and listeners that 1,000 showings leave behind, each of a new popup that is then removed. */
export async function measureLeaks(rig, contenders) {
  const samples = [];
  for (const contender of contenders) {
    await rig.load(contender, 1000);
    await rig.driver.cdp('Animation.setPlaybackRate', { playbackRate: 100 });
    await rig.call('repeat', 5); // What is made once and kept is no leak.
    const before = await rig.census();
    for (let batch = 0; batch < batches; batch++) await rig.call('repeat', showingsInBatch);
    const after = await rig.census();
    samples.push({
      id: contender.id,
      nodes: after.nodes - before.nodes,
      listeners: after.listeners - before.listeners,
    });
  }
  return samples;
}
