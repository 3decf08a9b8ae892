import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { watchPage } from './watch-page.js';

const types = { '.css': 'text/css', '.js': 'text/javascript' };

async function page({ folder, hasServer }, url) {
  const shell = await readFile(join(folder, 'dist', 'index.html'), 'utf8');
  const watched = shell.replace('<head>', () => `<head><script>(${watchPage})()</script>`);
  if (!hasServer) return watched;
  const { render } = await import(pathToFileURL(join(folder, 'dist-server', 'render.js')).href);
  const html = await render(url);
  return watched.replace('<!--app-->', () => html);
}

/** Serves a built app on loopback: its files, and its page at every other path. */
export async function serveApp(app) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const extension = extname(pathname);
    try {
      const body = await (extension ? readFile(join(app.folder, 'dist', pathname)) : page(app, request.url));
      response.writeHead(200, { 'Content-Type': `${types[extension] ?? 'text/html'}; charset=utf-8` }).end(body);
    } catch (error) {
      if (!extension) console.error(error);
      response.writeHead(extension ? 404 : 500).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}
