import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const types = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
};

async function readPublicFile(root, only, url) {
  const path = decodeURIComponent(new URL(url, 'http://127.0.0.1').pathname).replace(/\/$/, '/index.html');
  const names = path.split(/[/\\]/).slice(1);
  if (names.some((name) => name.startsWith('.')) || (only && !only.includes(names[0]))) return undefined;
  return { body: await readFile(join(root, ...names)), type: types[extname(path)] ?? 'application/octet-stream' };
}

/**
 * Serves a folder on loopback, or `only` some of its top-level names. If `port` is taken, the next free one is used.
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export async function serveFolder(root, { only, port = 0 } = {}) {
  const server = createServer(async (request, response) => {
    const file = await readPublicFile(root, only, request.url).catch(() => undefined);
    if (file) response.writeHead(200, { 'Content-Type': file.type, 'Cache-Control': 'no-store' }).end(file.body);
    else response.writeHead(404).end('Not found');
  });
  while (!server.listening) {
    await once(server.listen(port++, '127.0.0.1'), 'listening').catch((error) => {
      if (error.code !== 'EADDRINUSE') throw error;
    });
  }
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close().closeAllConnections() };
}
