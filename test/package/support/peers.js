import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { entries, manifest } from '../../../tools/build/entries.js';
import { root } from './install-package.js';

/** Makes a project inside `app` that has the frameworks and imports every entry point. `app` stays without them. */
export function addPeers(app) {
  const folder = join(app, 'with-peers');
  const installed = join('node_modules', manifest.name);
  cpSync(join(app, installed), join(folder, installed), { recursive: true });
  cpSync(new URL('../app/tsconfig.json', import.meta.url), join(folder, 'tsconfig.json'));
  for (const name of [...Object.keys(manifest.peerDependencies), '@types/react', '@types/react-dom']) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, 'node_modules', name), link, 'junction');
  }
  const lines = entries.map(({ specifier }, index) => `export * as entry${index} from '${specifier}';`);
  // Both formats in one program, where two sets of declarations would clash.
  for (const name of ['entries.mts', 'entries.cts']) writeFileSync(join(folder, name), lines.join('\n'));
  return folder;
}
