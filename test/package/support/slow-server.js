import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const types = { '.html': 'text/html; charset=utf-8', '.js': 'text/javascript' };

/** Serves a folder on loopback, to any origin. A test decides when the chunks of a bundle arrive, and whether they do. */
export class SlowServer {
  /** The paths of the chunks that have been requested. */
  chunks = [];
  /** While this is set, a chunk whose path it matches is answered with 404. */
  missing;
  /** The content security policy of the pages. */
  policy = '';
  #held;
  #server;

  /** @param {(path: string) => boolean} isChunk */
  static async start(folder, isChunk) {
    const instance = new SlowServer();
    instance.#server = createServer((request, response) => instance.#answer(folder, isChunk, request, response));
    await once(instance.#server.listen(0, '127.0.0.1'), 'listening');
    instance.url = `http://127.0.0.1:${instance.#server.address().port}/`;
    return instance;
  }

  /** Keeps back the chunks whose path matches, until `release()`. */
  hold(pattern = /./) {
    const held = { pattern };
    held.released = new Promise((resolve) => (held.release = resolve));
    this.#held = held;
  }

  release() {
    this.#held?.release();
    this.#held = undefined;
  }

  reset() {
    this.release();
    this.chunks = [];
    this.missing = undefined;
  }

  close() {
    this.#server.closeAllConnections();
    this.#server.close();
  }

  async #answer(folder, isChunk, request, response) {
    const { pathname } = new URL(request.url, this.url);
    if (isChunk(pathname)) {
      this.chunks.push(pathname);
      if (this.#held?.pattern.test(pathname)) await this.#held.released;
    }
    const isMissing = isChunk(pathname) && this.missing?.test(pathname);
    const body = isMissing ? undefined : await readFile(join(folder, pathname)).catch(() => undefined);
    response.writeHead(body ? 200 : 404, {
      'Content-Type': types[extname(pathname)] ?? 'text/plain',
      'Content-Security-Policy': this.policy,
      'Access-Control-Allow-Origin': '*',
      'Cache-Control': 'no-store',
    });
    response.end(body);
  }
}
