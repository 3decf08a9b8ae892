import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { fileReply } from './files.js';
import { Projects } from './projects.js';
import { route } from './routes.js';
import { versions } from './versions/index.js';

const maxFormBytes = 100_000;

const refusal = (status, body) => ({ status, type: 'text/plain', body });

/** No inline script, no inline style and no `eval`. The nonce is for Turbo alone. */
const securityPolicy = (nonce) =>
  `default-src 'self'; style-src 'self' 'nonce-${nonce}'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'`;

async function replyTo(request, projects, nonce) {
  const { origin, host, 'content-length': length = 0, 'transfer-encoding': encoding } = request.headers;
  if (origin && origin !== `http://${host}`) return refusal(403, 'Requests from other sites are refused.');
  if (encoding || length > maxFormBytes) return refusal(413, `Send a form of at most ${maxFormBytes} bytes.`);

  const [path] = request.url.split('?');
  if (path === '/') return { status: 302, headers: { location: `${versions[0].path}/` } };
  const version = versions.find((version) => `${path}/`.startsWith(`${version.path}/`));
  if (!version) return (await fileReply(path)) ?? refusal(404, 'There is nothing at this address.');

  const fields = new URLSearchParams(await text(request));
  return route({ version, request, fields, projects, nonce }, path.slice(version.path.length) || '/');
}

/** Serves the app on loopback, with fresh data. With no `port`, any free one is used. */
export async function startServer(port = 0) {
  const projects = new Projects();
  const server = createServer(async (request, response) => {
    const nonce = randomBytes(16).toString('base64');
    const reply = await replyTo(request, projects, nonce).catch((error) => {
      console.error(error);
      return refusal(500, 'The server failed. Its log has the error.');
    });
    const { status = 200, type = 'text/html', headers, body = '' } = reply;
    response.writeHead(status, {
      'content-type': `${type}; charset=utf-8`,
      'content-security-policy': securityPolicy(nonce),
      // A form's address gives a fragment or a whole page, by these headers.
      vary: 'HX-Request, Turbo-Frame',
      ...headers,
    });
    response.end(String(body));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, url: `http://127.0.0.1:${server.address().port}` };
}
