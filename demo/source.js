/** Drops the blank lines around a text, and the indentation that all its lines share. */
export function dedent(text) {
  const indent = Math.min(...text.match(/^ *(?=\S)/gm).map((spaces) => spaces.length));
  return text
    .split('\n')
    .map((line) => line.slice(indent))
    .join('\n')
    .trim();
}

/** The source between a function's braces. Its parameters must have no braces of their own. */
export function bodyOf(fn) {
  const source = String(fn);
  return dedent(source.slice(source.indexOf('{') + 1, source.lastIndexOf('}')));
}
