// Builds, serves the demo on loopback, and builds again whenever the source changes.
import { watch } from 'rollup';
import configs from '../../rollup.config.mjs';
import { serveFolder } from './static-server.js';

let server;

watch(configs).on('event', async ({ code, error, result }) => {
  await result?.close();
  if (code === 'ERROR') console.error([error.id, error.message, error.frame].filter(Boolean).join('\n'));
  if (code !== 'END') return;
  server ??= serveFolder('.', {
    only: ['index.html', 'demo', 'dist', 'node_modules'],
    port: Number(process.env.PORT || 8000),
  });
  console.log(`The demo is at ${(await server).url} (watching src/ for changes)`);
});
