import terser from '@rollup/plugin-terser';

/** Terser as a production build would run it: no `unsafe` options, and no public property renamed. The output is ASCII, since a page reads a classic script in its own encoding. */
export function minify(preamble) {
  return terser({ ecma: 2022, compress: { passes: 3 }, format: { comments: false, preamble, ascii_only: true } });
}
