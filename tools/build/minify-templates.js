// Why not a package:
// - @lit-labs/rollup-plugin-minify-html-literals 0.2 breaks SVG whatever its white space options: a path "m1 1" that
//   goes on "2 2" on the next line becomes "m1 12 2". By default it also drops a `translate` before a `transform`, the
//   space between two slots, and the slash of `<path />` in an `svg` template.
// - rollup-plugin-minify-template-literals 1.1 cannot read nested CSS, and breaks `:nth-child(1 of …)` into `1of`.
import { transform } from 'esbuild';
import MagicString from 'magic-string';
import { buildTargets } from '../compat/oldest-browsers.js';
import { collapseHtml } from './collapse-html.js';

function* taggedTemplates(node) {
  if (node.type === 'TaggedTemplateExpression') yield node;
  for (const child of Object.values(node).flat()) if (child?.type) yield* taggedTemplates(child);
}

/** Stands for interpolated rules. It is a declaration, which the minifier leaves in the rule that holds it. */
const hole = '--interpolated:0';

export const cssOptions = {
  loader: 'css',
  minify: true,
  target: buildTargets,
  // Nested rules are spelled out. Browsers look rules up by their last class, and try an `:is()` on every element.
  supported: { 'is-pseudo-class': false },
};

const escapeTemplate = (text) => text.replace(/\\|`|\$(?=\{)/g, '\\$&');

/** Minifies Lit's `css` and `html` templates, which to a JavaScript minifier are just strings. */
export function minifyTemplates() {
  return {
    name: 'minify-templates',
    async transform(code, id) {
      if (!id.endsWith('.ts')) return null;
      const output = new MagicString(code);

      for (const { tag, quasi } of taggedTemplates(this.parse(code))) {
        let texts = quasi.quasis.map(({ value }) => value.cooked);
        if (tag.name === 'html') {
          texts = collapseHtml(texts);
        } else if (tag.name === 'css') {
          const styles = await transform(texts.join(`${hole};`), cssOptions);
          for (const { text } of styles.warnings) this.warn(text, quasi.start);
          texts = styles.code.trim().split(new RegExp(`${hole};?`));
          if (texts.length !== quasi.quasis.length) {
            this.error('A css template can only interpolate whole rules, once in a rule of their own.', quasi.start);
          }
        } else {
          continue;
        }
        quasi.quasis.forEach(({ start, end }, index) => {
          if (start < end) output.update(start, end, escapeTemplate(texts[index]));
        });
      }
      return output.hasChanged() ? { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) } : null;
    },
  };
}
