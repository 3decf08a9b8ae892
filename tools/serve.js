// Builds, serves the demo on loopback, and builds again whenever the source changes.
import { printBuildError, writeBundles } from './build/write-bundles.js';
import { nextChange } from './next-change.js';
import { serveFolder } from './static-server.js';

const { url } = await serveFolder('.', {
  only: ['index.html', 'demo', 'dist', 'node_modules'],
  port: Number(process.env.PORT || 8000),
});

for (;;) {
  // Watching starts first, so that a save during the build is not missed.
  const changed = nextChange('src');
  await writeBundles().then(() => console.log(`The demo is at ${url} (watching src/ for changes)`), printBuildError);
  await changed;
}
