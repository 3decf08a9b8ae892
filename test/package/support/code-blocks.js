/** The code of each fenced block in a Markdown text, or only of those in `language`. */
export function codeBlocks(markdown, language) {
  return [...markdown.matchAll(/^```(.*)\n([^]*?)^```/gm)]
    .filter(([, tag]) => !language || tag === language)
    .map(([, , code]) => code);
}
