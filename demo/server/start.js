// `npm run start:server` runs this.
import { existsSync } from 'node:fs';
import { startServer } from './server.js';

function fail(message) {
  console.error(message);
  process.exit(1);
}

const port = process.env.PORT || '8001';
if (!/^\d+$/.test(port) || port > 65_535) fail(`PORT is "${port}". Set it to a number from 0 to 65535.`);
if (!existsSync(new URL('../../dist/awaitable-popup.lazy.min.js', import.meta.url))) {
  fail('The package is not built yet. Run `npm run build` first.');
}

const { url } = await startServer(Number(port)).catch((error) => {
  if (error.code === 'EADDRINUSE') fail(`Port ${port} is in use. Set PORT to another, or to 0 for any free one.`);
  throw error;
});
console.log(`The server-rendered demo is at ${url}/`);
