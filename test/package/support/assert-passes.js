import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './install-package.js';

/** Runs a script from this project's node_modules in `cwd`, and fails with its output if it fails. */
export function assertPasses(script, args, cwd) {
  const command = [join(root, 'node_modules', script), ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd, encoding: 'utf8' });
  assert.equal(status, 0, stdout + stderr);
}
