import { readFileSync } from 'node:fs';

const files = ['frameworks/Popup.svelte', 'frameworks/Popup.svelte.d.ts'];

/** The modules that the component imports. Rollup must keep their exports, but cannot see who uses them. */
export const svelteComponentImports = ['src/frameworks/bind-popup.ts', 'src/frameworks/slot-wrapper.ts'];

/** Ships the Svelte component as source, because what Svelte compiles only runs on the version that compiled it. */
export function copySvelteComponent() {
  return {
    name: 'copy-svelte-component',
    generateBundle() {
      for (const fileName of files) this.emitFile({ type: 'asset', fileName, source: readFileSync(`src/${fileName}`) });
    },
  };
}
