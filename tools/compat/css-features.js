// Finds the features that a piece of CSS uses. It reads loosely, because it is also given fragments, such as a selector
// or a value, and strings that are no CSS at all.
import { browsersWithout, isKnown, namesBelow } from './support.js';

/** The ids of functions, by name. The data files them at several depths below `css.types`. */
const functionIds = new Map();
for (let ids = ['css.types']; ids.length;) {
  ids = ids.flatMap((id) => namesBelow(id).map((name) => `${id}.${name}`));
  for (const id of ids) {
    const name = id.split('.').at(-1);
    if (!functionIds.has(name)) functionIds.set(name, id);
  }
}

/** The data has these units in groups. */
const unitGroups = [
  [/^cq(w|h|i|b|min|max)$/, 'container_query_length_units'],
  [/^dv(w|h|i|b|min|max)$/, 'viewport_percentage_units_dynamic'],
  [/^lv(w|h|i|b|min|max)$/, 'viewport_percentage_units_large'],
  [/^sv(w|h|i|b|min|max)$/, 'viewport_percentage_units_small'],
];

const captured = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);

function inValue(value, property) {
  const functions = captured(value, /([\w-]+)\(/g);
  const words = captured(value, /(?<![\w#-])([a-z][\w-]*)/gi);
  const units = captured(value, /(?<![\w#-])-?[\d.]+([a-z]+)/g);
  return [
    ...functions.map((name) => functionIds.get(name) ?? ''),
    ...captured(value, /(\w+)\(\s*from\b/g).map((name) => `css.types.color.${name}.relative_syntax`),
    ...units.map((unit) => `css.types.length.${unitGroups.find(([names]) => names.test(unit))?.[1] ?? unit}`),
    ...(property
      ? words.flatMap((word) => [`css.properties.${property}.${word}`, `css.types.global_keywords.${word}`])
      : []),
  ];
}

function inSelector(selector) {
  return captured(selector, /:([a-z][a-z-]*)/g).map((name) => `css.selectors.${name}`);
}

function inPrelude(prelude) {
  const [, name] = /@([\w-]+)/.exec(prelude) ?? [];
  if (!name) return [...inSelector(prelude), ...(prelude.includes('&') ? ['css.selectors.nesting'] : [])];
  const conditions = captured(prelude, /\(\s*(?:min-|max-)?([a-z-]+)/g);
  return [
    `css.at-rules.${name}`,
    ...inValue(prelude),
    ...conditions.map((condition) => `css.at-rules.${name}.${condition}`),
  ];
}

/** The ids of the features in one declaration. */
export function featuresOfDeclaration(property, value = '') {
  return [`css.properties.${property}`, ...inValue(value, property)].filter(isKnown);
}

/** Whether the same CSS also sets this property with a prefix, and that serves every browser that needs one. */
function isPrefixedIn(css, property) {
  const prefixes = captured(css, new RegExp(`(-[a-z]+-)${property}\\s*:`, 'g'));
  return prefixes.length > 0 && browsersWithout(`css.properties.${property}`, prefixes).length === 0;
}

/** The ids of the features in a style sheet, a selector, some declarations or a value. */
export function featuresOfCss(source) {
  const css = source.replace(/\/\*[^]*?\*\//g, '');
  const ids = [...css.matchAll(/([^{};]+)([{};]|$)/g)].flatMap(([, text, end]) => {
    if (end === '{') return inPrelude(text);
    const [, property, value] = /^\s*([\w-]+)\s*:([^]*)/.exec(text) ?? [];
    if (property?.startsWith('-')) return inValue(value);
    if (!isKnown(`css.properties.${property}`)) return [...inSelector(text), ...inValue(text)];
    return isPrefixedIn(css, property) ? inValue(value) : featuresOfDeclaration(property, value);
  });
  return ids.filter(isKnown);
}
