// Installs, type-checks and builds the chosen apps against the packed package, and installs the other versions of
// their frameworks. With --install, only installs.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { installPackage } from '../package/support/install-package.js';
import { chosenApps } from './apps.js';
import { stacks } from './stacks.js';

const env = { ...process.env, NODE_ENV: 'development', NG_CLI_ANALYTICS: 'false' };
const packagesIn = (lock) => (existsSync(lock) ? JSON.parse(readFileSync(lock, 'utf8')).packages : {});
const installedIn = (folder) => packagesIn(join(folder, 'node_modules', '.package-lock.json'));

function npm(args, { name, folder }) {
  console.log(`${name}: npm ${args}`);
  try {
    execSync(`npm ${args}`, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    console.error(error.stdout, error.stderr);
    throw new Error(`npm ${args} failed in ${folder}.`);
  }
}

/** Optional packages are mostly other platforms' binaries, which are never installed. */
function isUpToDate(folder) {
  const installed = installedIn(folder);
  return Object.entries(packagesIn(join(folder, 'package-lock.json'))).every(
    ([path, { version, optional }]) => !path || (installed[path] ? installed[path].version === version : optional),
  );
}

/** Copied in, because a lock file would pin the tarball's hash, which every build changes. */
function addPackage(from, to) {
  for (const path of Object.keys(installedIn(from))) {
    rmSync(join(to, path), { recursive: true, force: true });
    cpSync(join(from, path), join(to, path), { recursive: true });
  }
}

const apps = chosenApps();
const packed = installPackage();
try {
  for (const stack of Object.values(stacks)) {
    if (!isUpToDate(stack.folder)) npm('ci --ignore-scripts --no-audit --no-fund', stack);
    addPackage(packed.folder, stack.folder);
  }
  for (const app of apps) {
    if (!isUpToDate(app.folder)) npm('ci --no-audit --no-fund', app);
    addPackage(packed.folder, app.folder);
    if (process.argv.includes('--install')) continue;
    npm('run check', app);
    npm('run build', app);
  }
} finally {
  packed.remove();
}
