import { ours, smallPage } from '../contenders.js';
import { interleave, median, valuesOf } from '../samples.js';
import { markdownTable } from '../tables.js';

/** How many times a job runs in each tab. The first run only warms the tab up. */
const runs = 4;

/** The steps that are key presses, each with its key. */
const keys = { 'first letter': 'a', 'second letter': 'n', delete: 'Backspace', arrow: 'ArrowDown' };

/** For each job in `page/growth.js`: its two sizes, the most that the larger may cost, and its steps with their titles. */
const jobs = {
  fields: {
    sizes: [60, 600],
    most: 12,
    steps: { open: 'Validated fields: opening', confirm: 'Validated fields: confirming' },
  },
  'late fields': {
    sizes: [60, 600],
    most: 12,
    steps: { open: '', load: 'Selects: their choices arrive', confirm: '' },
  },
  updates: { sizes: [200, 2000], most: 12, steps: { open: '', update: 'Updates to a prompt', close: '' } },
  list: {
    sizes: [200, 2000],
    most: 12,
    steps: { open: 'Checked choices: opening', update: 'Checked choices: replacing', close: '' },
  },
  menu: { sizes: [200, 2000], most: 12, steps: { open: 'Menu items: opening', close: '' } },
  toasts: { sizes: [200, 2000], most: 12, steps: { open: 'Toasts: raising', close: 'Toasts: dismissing' } },
  picker: {
    sizes: [200, 20000],
    most: 3,
    steps: {
      open: 'Picker: opening',
      'first letter': 'Picker: the first letter',
      'second letter': 'Picker: the second letter',
      delete: 'Picker: Backspace',
      arrow: 'Picker: Down',
      close: '',
    },
  },
};

/** Main-thread time for each step of each job, at a small and a large size. */
export async function measureGrowth(rig, contenders, rounds) {
  const contender = contenders.find(({ id }) => id === ours);
  if (!contender) return [];
  const cases = Object.entries(jobs).flatMap(([job, { sizes }]) => sizes.map((size) => ({ job, size })));
  const samples = [];
  for (const [{ job, size }] of interleave(cases, rounds)) {
    await rig.load(contender, smallPage);
    await rig.driver.page.addStyleTag({ content: ':root { --popup-duration: 0s }' });
    for (let run = 0; run < runs; run++) {
      await rig.call('startGrowthJob', job, size);
      for (const step of Object.keys(jobs[job].steps)) {
        const work = await rig.mainThreadTime(async () => {
          if (step in keys) await rig.driver.press([keys[step]]);
          else await rig.call('runGrowthStep', step);
          await rig.call('rest');
        });
        if (run > 0) samples.push({ job, size, step, work });
      }
    }
  }
  return samples;
}

/** The steps that have a title, as Markdown. */
export function writeGrowth(samples) {
  const rows = Object.entries(jobs).flatMap(([job, { sizes, most, steps }]) =>
    Object.entries(steps)
      .filter(([, title]) => title)
      .map(([step, title]) => {
        const [small, large] = sizes.map((size) => median(valuesOf(samples, 'work', { job, size, step })));
        return [
          title,
          sizes.map((size) => size.toLocaleString('en')).join(' / '),
          `${small.toFixed(1)} / ${large.toFixed(1)}`,
          `${(large / small).toFixed(1)}×`,
          `${most}×`,
          large / small <= most ? 'holds' : '**missed**',
        ];
      }),
  );
  return `### Growth\n\n${markdownTable(['', 'Sizes', 'Work, ms', 'Ratio', 'At most', ''], rows)}`;
}
