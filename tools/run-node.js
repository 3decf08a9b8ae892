import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants, getPriority, setPriority } from 'node:os';
import { fileURLToPath } from 'node:url';

/**
 * Runs Node with these arguments, and tells whether it succeeded. The script may be given as a `file:` URL.
 * With `isBackground` it gets a lower priority, so that it does not slow down tests that have a time limit.
 */
export async function runNode([first, ...rest], env, { isBackground = false } = {}) {
  const args = [first.startsWith('file:') ? fileURLToPath(first) : first, ...rest];
  const child = spawn(process.execPath, args, { stdio: 'inherit', env: { ...process.env, ...env } });
  // A higher number is a lower priority, and only root may go back to a lower number.
  if (isBackground) setPriority(child.pid, Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
  const [code] = await once(child, 'close');
  return code === 0;
}
