// Runs the README's examples and the main browser tests on the oldest Chromium and Firefox that we support.
import { runNode } from '../run-node.js';
import { installOldChromium, installOldFirefox } from './install-old-browsers.js';

const BROWSERS = process.env.BROWSERS || 'chromium,firefox';
const installers = {
  chromium: () => ({ CHROME_PATH: installOldChromium() }),
  firefox: () => ({ FIREFOX_PATH: installOldFirefox() }),
};

const env = { BROWSERS, EXPECT_OLDEST: 'true' };
try {
  for (const engine of BROWSERS.split(',')) {
    if (!Object.hasOwn(installers, engine)) throw new Error(`There is no old "${engine}". Choose chromium or firefox.`);
    Object.assign(env, installers[engine]());
  }
} catch (error) {
  console.error(error.message);
  process.exit(1);
}

if (!(await runNode([import.meta.resolve('../run-tests.js'), 'readme', 'browser'], env))) process.exitCode = 1;
