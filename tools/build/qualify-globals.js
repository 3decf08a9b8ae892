// A `const`, `let` or `class` at the top of a page's classic script hides the global of that name from every other
// script, but leaves the window's property alone. So the build writes `globalThis.history` where the source has `history`.
import { transform } from 'esbuild';
import globals from 'globals';

/** A page cannot declare the first seven. The bundles that hold Lit declare `HTMLElement` themselves. */
const leftBare = ['window', 'document', 'location', 'top', 'undefined', 'NaN', 'Infinity', 'globalThis', 'HTMLElement'];

function throughGlobalThis(names) {
  const qualified = Object.keys(names).filter((name) => !leftBare.includes(name));
  return Object.fromEntries(qualified.map((name) => [name, `globalThis.${name}`]));
}

/** The browser's globals, as esbuild's `define` takes them. */
export const webGlobals = throughGlobalThis(globals.browser);

/**
 * The output plugin that does the same for a whole one-file bundle: for Lit and Floating UI too, and for JavaScript's own
 * globals. The modules leave those bare, or an app's bundler could not drop an unused `new Map()`.
 */
export function qualifyGlobals() {
  const define = { ...webGlobals, ...throughGlobalThis(globals.es2023) };
  return { name: 'qualify-globals', renderChunk: (code) => transform(code, { define, sourcemap: true }) };
}
