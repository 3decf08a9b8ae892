/** Stands for an expression while the strings of a template are read as one. */
const hole = '\0';
const space = /[ \t\r\n]+/g;
const quoted = `"[^"]*"|'[^']*'`;
const tokens = new RegExp(
  [
    '(?<verbatim><(?<name>pre|textarea|script|style)[\\s>].*?</\\k<name>\\s*>|<!--.*?-->)',
    `(?<tag></?[a-z](?:${quoted}|[^>"'])*>)`,
    '[ \\t\\r\\n]+',
  ].join('|'),
  'gis',
);

function collapseTag(tag) {
  return tag.replace(new RegExp(`(${quoted})|${space.source}`, 'g'), (_, value) => value ?? ' ').replace(/ >$/, '>');
}

/**
 * Shortens each run of white space in a template's strings to one space. None between nodes is dropped, because it
 * may part two words. Attribute values and preformatted text are kept as they are.
 */
export function collapseHtml(strings) {
  return strings
    .join(hole)
    .replace(tokens, (...match) => {
      const { verbatim, tag } = match.at(-1);
      return verbatim ?? (tag ? collapseTag(tag) : ' ');
    })
    .split(hole);
}
