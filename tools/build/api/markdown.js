import { format, resolveConfig } from 'prettier';

export const linkTo = (name) => `[\`${name}\`](#${name.toLowerCase().replace(/[/<>]/g, '')})`;

export function codeBlock(declarations) {
  const withoutModifiers = (text) => text.replace(/^(export )?(declare (?!global|module))?/gm, '');
  return ['```ts', ...declarations.map(withoutModifiers), '```'].join('\n');
}

/** Joins the blocks that are not empty, and formats them as Prettier would format the file at `path`. */
export async function toMarkdown(blocks, path) {
  return format(blocks.filter(Boolean).join('\n\n'), { ...(await resolveConfig(path)), parser: 'markdown' });
}
