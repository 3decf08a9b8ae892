// Measures us and our peers in one run of Chromium, and prints the figures as Markdown. See docs/benchmark.md.
import { writeFile } from 'node:fs/promises';
import { availableParallelism, cpus, type } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { contenders } from './contenders.js';
import { measureClosed } from './measures/closed.js';
import { measureDragging } from './measures/dragging.js';
import { measureFirstCall } from './measures/first-call.js';
import { measureGrowth, writeGrowth } from './measures/growth.js';
import { measureInteractions } from './measures/interactions.js';
import { measureLeaks } from './measures/leaks.js';
import {
  measureKinds,
  measureMenus,
  measureModal,
  measureModeless,
  measurePhone,
  measureToasts,
} from './measures/showing.js';
import { measureSize, writeSizes } from './measures/size.js';
import { built, openRig } from './rig.js';
import { writeTables } from './tables.js';
import { writeTargets } from './targets.js';

const measures = {
  size: measureSize,
  modal: measureModal,
  modeless: measureModeless,
  kinds: measureKinds,
  inp: measureInteractions,
  phone: measurePhone,
  lazy: measureFirstCall,
  menus: measureMenus,
  toasts: measureToasts,
  drag: measureDragging,
  closed: measureClosed,
  leaks: measureLeaks,
  growth: measureGrowth,
};

/** The names that a comma-separated option picks, or all if it is not given. */
function pick(option, text, names) {
  const picked = text?.split(',').map((name) => name.trim().toLowerCase()) ?? names;
  const unknown = picked.find((name) => !names.includes(name));
  if (unknown !== undefined) throw new Error(`--${option} names "${unknown}". Choose from ${names.join(', ')}.`);
  return picked;
}

const { values } = parseArgs({
  options: { measure: { type: 'string' }, only: { type: 'string' }, rounds: { type: 'string', default: '3' } },
});
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) throw new Error(`--rounds is "${values.rounds}". Give 1 or more.`);
const allIds = contenders.map(({ id }) => id);
const ids = pick('only', values.only, allIds);
const chosen = contenders.filter(({ id }) => ids.includes(id));
const names = pick('measure', values.measure, Object.keys(measures));

const rig = await openRig(chosen);
try {
  const results = {};
  for (const name of names) {
    const start = performance.now();
    results[name] = await measures[name](rig, chosen, rounds);
    await writeFile(join(built, 'samples.json'), JSON.stringify(results));
    console.error(`Measured ${name} in ${Math.round((performance.now() - start) / 1000)} s.`);
  }
  const machine = `${await rig.driver.browser.version()} on ${type()}, ${availableParallelism()} cores of ${cpus()[0].model}`;
  const growth = results.growth?.length ? [writeGrowth(results.growth)] : [];
  const sizes = results.size?.length ? [writeSizes(results.size)] : [];
  const tables = [writeTargets(results), ...sizes, ...writeTables(results, chosen), ...growth];
  console.log([`${machine}, ${rounds} rounds.`, ...tables].join('\n\n'));
} finally {
  await rig.close();
}
