import { copyFile, cp, mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { openBrowser } from '../browser/open-browser.js';
import { serveFolder } from '../static-server.js';

const here = import.meta.dirname;
export const built = join(here, 'dist');

export const [lazyScript, eagerScript] = ['awaitable-popup.lazy.min.js', 'awaitable-popup.min.js'];

/** A phone's screen, with overlay scrollbars. */
const phoneScreen = { width: 360, height: 740, deviceScaleFactor: 2, mobile: true };
/** How many times slower than this machine a slow CPU is. */
const slowDown = 4;

async function bundle({ id }) {
  const contents = `import * as contender from './contenders/${id}.js';
    import { scenesFor } from './page/scenes.js';
    window.bench = scenesFor(contender);`;
  const { metafile } = await build({
    stdin: { contents, resolveDir: here },
    outfile: join(built, `${id}.js`),
    bundle: true,
    minify: true,
    metafile: true,
  });
  return [id, Object.keys(metafile.outputs).some((file) => file.endsWith('.css'))];
}

/** A Chromium that loads one contender at a time, each into a new tab, and reads the page's meters. */
export async function openRig(contenders) {
  await mkdir(built, { recursive: true });
  await copyFile(join(here, 'page/index.html'), join(built, 'index.html'));
  for (const name of [lazyScript, eagerScript, 'chunks'])
    await cp(join('dist', name), join(built, name), { recursive: true });
  const hasStyles = new Map(await Promise.all(contenders.map(bundle)));
  const server = await serveFolder(built);
  const driver = await openBrowser('chromium');
  const call = (name, ...args) => driver.evaluate((name, args) => window.bench[name](...args), name, args);
  const readMeters = async () => {
    const { metrics } = await driver.cdp('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  };
  /** Runs `action`, and gives the main thread's work meanwhile in ms, and its style recalculations and layouts. */
  const costOf = async (action) => {
    const before = await readMeters();
    await action();
    const after = await readMeters();
    const grew = (name) => after[name] - before[name];
    return { work: grew('TaskDuration') * 1000, restyles: grew('RecalcStyleCount'), layouts: grew('LayoutCount') };
  };

  return {
    driver,
    /** Calls one of the functions in `page/scenes.js`. */
    call,
    hasStyles,
    costOf,

    async load({ id }, elements, { beforeScripts, isPhone = false } = {}) {
      await driver.reset();
      if (isPhone) await driver.cdp('Emulation.setDeviceMetricsOverride', phoneScreen);
      else await driver.setViewport({ width: 1280, height: 800 });
      await driver.goto(server.url);
      if (beforeScripts) await driver.evaluate(beforeScripts);
      if (hasStyles.get(id)) await driver.page.addStyleTag({ url: `${id}.css` });
      await driver.page.addScriptTag({ url: `${id}.js` });
      await call('fill', elements, isPhone);
      // The thread's own clock, which stands still while other processes have the core.
      await driver.cdp('Performance.enable', { timeDomain: 'threadTicks' });
    },

    /** Runs `action`, and gives the milliseconds that the page's main thread worked meanwhile. */
    async mainThreadTime(action) {
      return (await costOf(action)).work;
    },

    /** Slows the CPU for as long as this page is loaded. */
    slowCpu: () => driver.cdp('Emulation.setCPUThrottlingRate', { rate: slowDown }),

    /** Runs `action`, and gives the events of the browser's timeline meanwhile. */
    async timeline(action) {
      await driver.page.tracing.start({ categories: ['devtools.timeline'] });
      await action();
      return JSON.parse(new TextDecoder().decode(await driver.page.tracing.stop())).traceEvents;
    },

    /** The nodes and listeners that are alive. */
    async census() {
      // What one collection frees in the DOM lets the next free more.
      for (let pass = 0; pass < 3; pass++) await driver.collectGarbage();
      const { nodes, jsEventListeners } = await driver.cdp('Memory.getDOMCounters');
      return { nodes, listeners: jsEventListeners };
    },

    async close() {
      server.close();
      await driver.close();
    },
  };
}
