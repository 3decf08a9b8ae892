import { it } from 'node:test';
import { chosenEngines, openBrowser } from '../../tools/browser/open-browser.js';
import { serveFolder } from '../../tools/static-server.js';
import { addExample, runExample } from './support/example.js';
import { installFromGit } from './support/install-package.js';

// One engine is enough: this is about the install, and the tarball's tests run the same files in each.
it('runs the example when the last commit is installed by its git URL', async (test) => {
  const app = installFromGit();
  test.after(app.remove);
  await addExample(app.folder);
  const server = await serveFolder(app.folder);
  test.after(server.close);
  const browser = await openBrowser(chosenEngines()[0]);
  test.after(() => browser.close());
  await runExample(browser, `${server.url}bundled.html`);
});
