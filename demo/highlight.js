import { element } from './element.js';

/** Enough for these examples, and no more. A group's name is its token's class. */
const grammars = {
  HTML: /(?<comment><!--.*?-->)|(?<string>"[^"]*")|(?<keyword>(?<=<\/?)[\w-]+)|(?<name>(?<=<\w[^<>]*\s)[\w-]+)/gs,
  JavaScript:
    /(?<comment>\/\/.*)|(?<string>'[^']*'|`[^`]*`)|(?<keyword>\b(?:async|await|const|else|false|for|function|if|of|return|true|undefined)\b)|(?<name>\w+(?=\())/g,
};

/** The source as text and coloured spans, with every character kept. */
export function highlight(source, language) {
  const pieces = [];
  let end = 0;
  for (const { 0: token, index, groups } of source.matchAll(grammars[language])) {
    const kind = Object.keys(groups).find((name) => groups[name]);
    pieces.push(source.slice(end, index), element('span', { className: kind }, token));
    end = index + token.length;
  }
  return [...pieces, source.slice(end)];
}
