// Installs the oldest supported Chromium and Firefox, once, into a folder that git ignores.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import { findProgram } from '../browser/find-program.js';
import { oldestBrowsers } from './oldest-browsers.js';

const cache = fileURLToPath(new URL('../../node_modules/.cache/old-browsers', import.meta.url));

function run(command, args, input) {
  const { status, error } = spawnSync(command, args, { input, stdio: ['pipe', 'inherit', 'inherit'] });
  if (status !== 0) throw new Error(`"${command} ${args.join(' ')}" failed. ${error?.message ?? ''}`);
}

/** Gives the folder, and first has `install` fill it unless an earlier run got to the end of that. */
function installOnce(name, install) {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('The old browsers can be installed only on Linux for x64.');
  }
  const folder = join(cache, name);
  const marker = join(folder, 'installed');
  if (existsSync(marker)) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(cache, { recursive: true });
  install(folder);
  writeFileSync(marker, '');
  return folder;
}

/** Gives the path of the program. Neither Debian nor conda-forge keeps an old Chromium, so it comes from npm. */
export function installOldChromium() {
  const version = oldestBrowsers.chrome;
  const installed = installOnce(`chromium-${version}`, (folder) => {
    const flags = ['--prefix', folder, '--ignore-scripts', '--no-audit', '--no-fund'];
    run('npm', ['install', ...flags, `@sparticuz/chromium@${version}`]);
    // The package's own code would reuse any Chromium that another version has left in the temporary folder.
    const inflate = (name) =>
      brotliDecompressSync(readFileSync(join(folder, 'node_modules/@sparticuz/chromium/bin', name)));
    writeFileSync(join(folder, 'chromium'), inflate('chromium.br'), { mode: 0o755 });
    run('tar', ['-x', '-C', folder], inflate('swiftshader.tar.br'));
  });
  return join(installed, 'chromium');
}

/** Gives the path of the program, which comes from conda-forge. */
export function installOldFirefox() {
  const version = oldestBrowsers.firefox;
  const installed = installOnce(`firefox-${version}`, (folder) => {
    if (!findProgram(['micromamba'])) {
      throw new Error(
        `Firefox ${version} is installed with micromamba, which is not on the PATH. ` +
          'Install micromamba, or set BROWSERS=chromium to leave Firefox out.',
      );
    }
    const channel = ['--override-channels', '--channel', 'conda-forge'];
    run('micromamba', ['create', '--yes', '--quiet', '--prefix', folder, ...channel, `firefox=${version}`]);
  });
  return join(installed, 'bin/FirefoxApp/firefox');
}
