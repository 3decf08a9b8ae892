import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { chosenEngines } from './tools/browser/open-browser.js';
import { unchangedFiles } from './tools/compat/unchanged-files.js';
import { freePort, loopbackHostname } from './tools/loopback.js';
import { totalsReporter } from './tools/runner/browser-reporter.js';
import { bundleTests } from './tools/runner/bundle-tests.js';
import { cspMiddleware } from './tools/runner/csp-middleware.js';
import { driverPlugin } from './tools/runner/driver-plugin.js';
import { Launcher } from './tools/runner/launcher.js';
import { randomUseSettings } from './tools/runner/random-use-settings.js';
import { browserTestFiles } from './tools/runner/test-files.js';
import { typescriptImports } from './tools/runner/typescript-imports.js';

const rootDir = fileURLToPath(new URL('.', import.meta.url));
// The default condition is `development`, which picks Lit's slower and noisier build.
const exportConditions = ['browser', 'production'];

/** Tests spend part of their time waiting for frames, so it takes more files than cores to keep the cores busy. */
const filesAtOnce = Math.min(availableParallelism() + 1, 8);

export default {
  rootDir,
  files: browserTestFiles(process.env.TEST_SUITE),
  hostname: loopbackHostname,
  port: await freePort(),
  browsers: chosenEngines().map((engine) => new Launcher(engine, filesAtOnce)),
  concurrentBrowsers: 1,
  browserStartTimeout: 60_000,
  testsFinishTimeout: 600_000 + Number(process.env.RUNS ?? 0) * 1000,
  // The limit is there to end a test that hangs. On a busy machine, a sound one can take several times its usual time.
  testFramework: { config: { timeout: 30_000 } },
  nodeResolve: { exportConditions },
  middleware: [unchangedFiles(rootDir), cspMiddleware, randomUseSettings, bundleTests(rootDir, exportConditions)],
  plugins: [
    driverPlugin(),
    typescriptImports(rootDir),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: join(rootDir, 'tsconfig.json') }),
  ],
  reporters: [defaultReporter({ reportTestProgress: false }), totalsReporter()],
};
