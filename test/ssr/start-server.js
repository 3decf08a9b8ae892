import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { freePort } from '../../tools/loopback.js';
import { env } from './apps.js';

const host = '127.0.0.1';

/** Starts an app's own production server on loopback. `takeErrors` gives what it wrote to stderr since the last call. */
export async function startServer({ name, folder, server }) {
  const port = await freePort();
  const url = `http://${host}:${port}`;
  const child = spawn(process.execPath, server(host), {
    cwd: folder,
    env: { ...env, NODE_ENV: 'production', HOST: host, PORT: String(port) },
  });
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  const closed = once(child, 'close');

  // Each of them prints its address once it listens.
  await new Promise((resolve, reject) => {
    let output = '';
    child.stdout.on('data', (chunk) => {
      output += chunk;
      if (output.includes(url)) resolve();
    });
    closed.then(() => reject(new Error(`The ${name} server stopped.\n${output}${errors}`)), reject);
  });

  return {
    url,
    takeErrors() {
      const taken = errors;
      errors = '';
      return taken;
    },
    async close() {
      child.kill();
      await closed;
    },
  };
}
