import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach, describe, mock } from 'node:test';
import { chosenEngines, openBrowser } from '../../tools/browser/open-browser.js';
import { AppVisitor } from './app-visitor.js';
import { serveApp } from './serve-app.js';

/** Lit announces its development build, which the apps use so that its real warnings are heard. */
const isComplaint = (message) => !message.startsWith('Lit is in dev mode.');

const supported = chosenEngines().filter((engine) => engine !== 'webkit');

/** The engines that the demo apps are tested in. The small apps run in the first only, to keep the suite short. */
export const engines = supported.length ? supported : ['chromium'];

/**
 * Runs `tests` on an app, with the page loaded afresh for each. A complaint that a test leaves untaken fails it.
 * @param {(user: AppVisitor) => void} tests
 */
export function describeApp(title, { build, engine = engines[0] }, tests) {
  describe(title, () => {
    const user = new AppVisitor();
    let app, server, serverConsole;

    before(async () => {
      app = await build();
      server = await serveApp(app);
      user.origin = server.url;
      user.browser = await openBrowser(engine);
    });

    beforeEach(async () => {
      serverConsole = ['warn', 'error'].map((level) => mock.method(console, level));
      if (app.hasRouter) await user.browser.reset(); // A new tab is slow, but has no history.
      await user.visit('/');
    });

    afterEach(async () => {
      const fromServer = serverConsole.flatMap((method) => method.mock.calls.map((call) => call.arguments.join(' ')));
      mock.reset();
      assert.deepEqual([...fromServer, ...(await user.takeComplaints())].filter(isComplaint), []);
    });

    after(async () => {
      server?.close();
      app?.remove?.();
      await user.browser?.close();
    });

    tests(user);
  });
}
