// Tests the apps as prepare.js last built them. `npm test -- ssr` runs both.
import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach, describe } from 'node:test';
import { chosenEngines, openBrowser } from '../../tools/browser/open-browser.js';
import { AppVisitor } from '../frameworks/app-visitor.js';
import { watchPage } from '../frameworks/watch-page.js';
import { chosenApps } from './apps.js';
import { goingBack, hydration, navigating, serverActions } from './scenario.js';
import { startServer } from './start-server.js';

/** WebKit's driver cannot run a script ahead of the page's own, which is how hydration is watched. */
const engines = chosenEngines().filter((engine) => engine !== 'webkit');

for (const app of chosenApps()) {
  for (const engine of engines) {
    describe(`the ${app.title} app in ${engine}`, () => {
      const user = new AppVisitor();
      let server;

      before(async () => {
        server = await startServer(app);
        user.origin = server.url;
        user.browser = await openBrowser(engine);
      });

      beforeEach(async () => {
        await user.browser.reset();
        await user.browser.page.evaluateOnNewDocument(watchPage);
      });

      afterEach(async () => {
        assert.equal(server.takeErrors(), '');
        assert.deepEqual(await user.complaints(), []);
      });

      after(async () => {
        await user.browser?.close();
        await server?.close();
      });

      hydration(user);
      navigating(user);
      goingBack(user);
      if (app.name === 'next') serverActions(user);
    });
  }
}
