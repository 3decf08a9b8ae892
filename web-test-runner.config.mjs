import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { chosenEngines } from './tools/browser/open-browser.js';
import { freePort, loopbackHostname } from './tools/loopback.js';
import { totalsReporter } from './tools/runner/browser-reporter.js';
import { cspMiddleware } from './tools/runner/csp-middleware.js';
import { driverPlugin } from './tools/runner/driver-plugin.js';
import { Launcher } from './tools/runner/launcher.js';
import { randomUseSettings } from './tools/runner/random-use-settings.js';
import { typescriptImports } from './tools/runner/typescript-imports.js';

const rootDir = fileURLToPath(new URL('.', import.meta.url));

export default {
  rootDir,
  files: ['test/**/*.test.js', '!test/{node,package,frameworks,ssr}/**'],
  hostname: loopbackHostname,
  port: await freePort(),
  browsers: chosenEngines().map((engine) => new Launcher(engine)),
  concurrentBrowsers: availableParallelism(),
  browserStartTimeout: 60_000,
  testsFinishTimeout: 600_000 + Number(process.env.RUNS ?? 0) * 1000,
  testFramework: { config: { timeout: 10_000 } },
  // The default condition is `development`, which picks Lit's slower and noisier build.
  nodeResolve: { exportConditions: ['browser', 'production'] },
  middleware: [cspMiddleware, randomUseSettings],
  plugins: [
    driverPlugin(),
    typescriptImports(rootDir),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: join(rootDir, 'tsconfig.json') }),
  ],
  reporters: [defaultReporter({ reportTestProgress: false }), totalsReporter()],
};
