const oneLine = (text) => text.replace(/\s+/g, ' ').trim();

/** Reads `{type} name - description`. The type and the name are optional, and `[name=value]` gives a default. */
function readTag(text) {
  const [, tag, type, subject, description] = text.match(/^(\w+) ?(?:\{(.*?)\} )?(.*?)(?: ?(?<= )- (.*))?$/);
  const [, name = subject, initial] = subject.match(/^\[(.*?)=(.*)\]$/) ?? [];
  return { tag, name, description, type: type && { text: type }, default: initial };
}

/** A declaration's doc block. TypeScript's own reading of tags does not know the ones for custom elements. */
export function docBlockOf(node) {
  const text = (node.jsDoc?.at(-1).getText() ?? '').slice(3, -2).replace(/^ *\*/gm, '');
  const [description, ...blocks] = text.split(/^ *@/m).map(oneLine);
  const tags = blocks.map(readTag);
  const tagged = (wanted) => tags.flatMap(({ tag, ...rest }) => (tag === wanted ? [rest] : []));
  return { description: description || undefined, tagged };
}
