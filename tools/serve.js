// Builds, serves the demo on loopback, and builds again whenever the source changes.
// Why not `rollup --watch`: on Linux it goes deaf once an editor or git replaces a file.
import { once } from 'node:events';
import { watch } from 'chokidar';
import { printBuildError, writeBundles } from './build/write-bundles.js';
import { freePort } from './loopback.js';
import { serveFolder } from './static-server.js';

const { url } = await serveFolder('.', {
  only: ['index.html', 'demo', 'dist', 'node_modules'],
  port: await freePort(Number(process.env.PORT || 8000)),
});
const source = watch('src', { ignoreInitial: true });
await once(source, 'ready');

for (;;) {
  // Listening starts first, so that a save during the build is not missed.
  const changed = once(source, 'all');
  await writeBundles().then(() => console.log(`The demo is at ${url} (watching src/ for changes)`), printBuildError);
  await changed;
}
