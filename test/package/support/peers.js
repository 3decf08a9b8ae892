import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { entries, manifest } from '../../../tools/build/entries.js';
import { root } from './install-package.js';

/** Makes a project inside `app` that has the frameworks and imports every entry point. `app` stays without them. */
export function addPeers(app) {
  const folder = join(app, 'with-peers');
  for (const path of [join('node_modules', manifest.name), 'tsconfig.json']) {
    cpSync(join(app, path), join(folder, path), { recursive: true });
  }
  for (const name of [...Object.keys(manifest.peerDependencies), '@types/react', '@types/react-dom']) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, 'node_modules', name), link, 'junction');
  }
  const lines = entries.map(({ specifier }, index) => `export * as entry${index} from '${specifier}';`);
  writeFileSync(join(folder, 'entries.ts'), lines.join('\n'));
  return folder;
}
