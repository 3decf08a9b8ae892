import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

/** Runs Node with these arguments, and tells whether it succeeded. The script may be given as a `file:` URL. */
export async function runNode([first, ...rest], env) {
  const args = [first.startsWith('file:') ? fileURLToPath(first) : first, ...rest];
  const [code] = await once(
    spawn(process.execPath, args, { stdio: 'inherit', env: { ...process.env, ...env } }),
    'close',
  );
  return code === 0;
}
