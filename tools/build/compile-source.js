import esbuild from 'rollup-plugin-esbuild';
import { buildTargets } from '../compat/oldest-browsers.js';
import { minifyTemplates } from './minify-templates.js';
import { webGlobals } from './qualify-globals.js';

/** The plugins that let Rollup read src/. Checking its types is left to tsc. */
export function compileSource() {
  return [esbuild({ target: ['es2022', ...buildTargets], charset: 'utf8', define: webGlobals }), minifyTemplates()];
}
