import { writeFileSync } from 'node:fs';
import { manifest } from '../entries.js';
import { customElements } from './custom-elements.js';
import { readElements } from './read-elements.js';
import { vscodeData } from './vscode-data.js';
import { webTypes } from './web-types.js';

const formats = {
  [manifest.customElements]: customElements,
  [manifest['web-types']]: webTypes,
  './dist/vscode.html-custom-data.json': vscodeData,
};

/** Describes the elements for editors and other tools, and gives the paths that it wrote. */
export function writeEditorData(api) {
  const elements = readElements(api);
  for (const [path, format] of Object.entries(formats)) writeFileSync(path, JSON.stringify(format(elements), null, 2));
  return Object.keys(formats);
}
