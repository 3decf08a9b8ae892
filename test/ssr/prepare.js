// Installs the tarball in the chosen apps, and builds them for production.
import { execSync } from 'node:child_process';
import { installPackage } from '../package/support/install-package.js';
import { chosenApps, env } from './apps.js';

function npm(args, { name, folder }) {
  console.log(`${name}: npm ${args}`);
  try {
    execSync(`npm ${args}`, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    console.error(error.stdout, error.stderr);
    throw new Error(`npm ${args} failed in test/ssr/${name}.`);
  }
}

const apps = chosenApps();
const packed = installPackage();
try {
  for (const app of apps) {
    // The rest comes from the app's lock file. Saving would pin the tarball's hash, which every build changes.
    npm(`install --no-save --ignore-scripts --prefer-offline --no-audit --no-fund "${packed.tarball}"`, app);
    npm('run build', app);
  }
} finally {
  packed.remove();
}
