// Tests the apps as prepare.js last built them. `npm test -- frameworks` runs both.
import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach, describe, mock } from 'node:test';
import { openBrowser } from '../../tools/browser/open-browser.js';
import { AppVisitor } from './app-visitor.js';
import { chosenApps } from './apps.js';
import { awaitedContent, boundPopup, liveProps, routing, serverRendering } from './scenario.js';
import { serveApp } from './serve-app.js';

/** Lit announces its development build, which the apps use so that its real warnings are heard. */
const isComplaint = (message) => !message.startsWith('Lit is in dev mode.');

for (const app of chosenApps()) {
  describe(`the ${app.name} app`, () => {
    const user = new AppVisitor();
    let server, serverConsole;

    before(async () => {
      server = await serveApp(app);
      user.origin = server.url;
      user.browser = await openBrowser();
    });

    beforeEach(async () => {
      serverConsole = ['warn', 'error'].map((level) => mock.method(console, level));
      await user.browser.reset();
      await user.visit('/');
    });

    afterEach(async () => {
      const fromServer = serverConsole.flatMap((method) => method.mock.calls.map((call) => call.arguments.join(' ')));
      mock.reset();
      assert.deepEqual([...fromServer, ...(await user.complaints())].filter(isComplaint), []);
    });

    after(async () => {
      server?.close();
      await user.browser?.close();
    });

    boundPopup(user);
    awaitedContent(user);
    if (app.hasLiveProps) liveProps(user);
    if (app.hasRouter) routing(user);
    if (app.hasServer) serverRendering(user);
  });
}
