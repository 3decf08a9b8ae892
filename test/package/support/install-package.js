import { execSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

/** Runs npm, and gives what it printed. Through a shell, because on Windows npm is a batch file. */
export function npm(args, cwd) {
  const { status, stdout, stderr } = spawnSync(`npm ${args}`, { cwd, encoding: 'utf8', shell: true });
  if (status !== 0) throw new Error(`npm ${args} failed.\n${stdout}${stderr}`);
  return { stdout, stderr };
}

const quoted = (paths) => paths.map((path) => `"${path}"`).join(' ');

/** Before version 11, `npm pack` runs a dependency's `prepare` despite `--ignore-scripts`. */
function copyWithoutScripts(from, to) {
  const filter = (path) => path === from || !['node_modules', '.git'].includes(basename(path));
  cpSync(from, to, { recursive: true, filter });
  const manifest = join(to, 'package.json');
  writeFileSync(manifest, JSON.stringify({ ...JSON.parse(readFileSync(manifest, 'utf8')), scripts: undefined }));
  return to;
}

/** Makes an empty app outside the checkout, and has `install` fill it. */
function inEmptyApp(install) {
  const scratch = mkdtempSync(join(tmpdir(), 'awaitable-popup-'));
  const remove = () => rmSync(scratch, { recursive: true, force: true });
  try {
    const folder = join(scratch, 'app');
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
    return { folder, remove, ...install(folder, scratch) };
  } catch (error) {
    remove();
    throw error;
  }
}

/**
 * Packs the package as it is built now, and installs the tarball in an empty folder. The dependencies that it
 * declares are packed from node_modules, so that no network is needed and one that it fails to declare is missing.
 *
 * @returns {{ folder: string, tarball: string, log: string, remove: () => void }}
 */
export function installPackage() {
  return inEmptyApp((folder, scratch) => {
    const [, ...packages] = npm('ls --omit=dev --all --parseable', root).stdout.trim().split(/\r?\n/);
    const copies = packages.map((path, index) => copyWithoutScripts(path, join(scratch, 'copies', String(index))));
    npm(`pack --ignore-scripts ${quoted([resolve(root), ...copies])}`, scratch);
    const tarballs = readdirSync(scratch).filter((name) => name.endsWith('.tgz'));
    const paths = quoted(tarballs.map((name) => join(scratch, name)));
    // The log level is given, since `npm test --silent` would hand down its own.
    const flags = '--offline --foreground-scripts --no-audit --no-fund --loglevel=notice';
    const { stdout, stderr } = npm(`install ${flags} ${paths}`, folder);
    return {
      log: stdout + stderr,
      tarball: join(
        scratch,
        tarballs.find((name) => name.startsWith('awaitable-popup-')),
      ),
    };
  });
}

/**
 * Installs the last commit by its git URL. npm clones it, installs its tools and runs `postprepare`, so this is slow, and
 * needs the registry for whatever npm has not cached.
 *
 * @returns {{ folder: string, remove: () => void }}
 */
export function installFromGit() {
  const commit = execSync('git rev-parse HEAD', { cwd: root, encoding: 'utf8' }).trim();
  const url = `git+${pathToFileURL(resolve(root))}#${commit}`;
  return inEmptyApp((folder) => void npm(`install --prefer-offline --no-audit --no-fund "${url}"`, folder));
}
