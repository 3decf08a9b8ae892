import ts from 'typescript';
import { linkTo, toMarkdown } from './markdown.js';
import { readDeclarations } from './read-declarations.js';
import { readElements } from './read-elements.js';
import { reportElement } from './report-element.js';
import { isComputedType, listComputedType, reportSymbol } from './report-symbol.js';

export const reportPath = 'docs/api.md';

/** These come first, so that each export is described under its topic and not under the entry point that has it all. */
const topics = ['core', 'dialogs', 'menu', 'toast'].map((name) => `awaitable-popup/${name}`);

/** The page's introduction says these once. Editors still show them for each option. */
const usualDefault = / Default: (none|false)\.(?= \*\/| \||$)|^ *\/\*\* Default: (none|false)\. \*\/\n/gm;

const isClass = ({ declarations, isValue }) => isValue && declarations.some(ts.isClassDeclaration);
const isFunction = (each) => each.isValue && !isClass(each);

/** Names the functions and classes that an earlier section describes. Those of a whole topic are named as one. */
function listRepeated(repeated, earlierEntries) {
  const whole = earlierEntries.filter(
    ({ specifier, exports }) =>
      topics.includes(specifier) &&
      exports.every(({ name, isValue }) => repeated.some((each) => each.name === name && each.isValue === isValue)),
  );
  const inWhole = whole.flatMap(({ exports }) => exports.map(({ name }) => name));
  const rest = repeated.filter(({ name, isValue }) => isValue && !inWhole.includes(name));
  const links = [
    ...rest.map(({ name }) => linkTo(name)),
    ...whole.map(({ specifier }, index) => `${index ? '' : 'everything in '}${linkTo(specifier)}`),
  ];
  return links.length > 0 && `It exports ${new Intl.ListFormat('en-GB').format(links)}.`;
}

function reportEntry(entry, earlierEntries, elements) {
  const heading = `## \`${entry.specifier}\``;
  const signature = ({ exports }) => exports.map(({ name }) => name).join();
  const twin = earlierEntries.find((other) => signature(other) === signature(entry));
  if (twin) return [heading, `It has the same exports as ${linkTo(twin.specifier)}.`];

  const earlier = earlierEntries.flatMap(({ exports }) => exports);
  // A lazy function has a declaration of its own, but does the same as the one that it loads.
  const isLazy = entry.specifier === 'awaitable-popup/lazy';
  const repeated = entry.exports.filter(({ name, declarations }) =>
    earlier.some((other) => (isLazy ? other.name === name : other.declarations[0] === declarations[0])),
  );
  const own = entry.exports.filter((each) => !repeated.includes(each));
  const types = own.filter((each) => !each.isValue && !isComputedType(each));
  const computed = own.filter(isComputedType);
  return [
    heading,
    listRepeated(repeated, earlierEntries),
    ...[...own.filter(isFunction), ...own.filter(isClass), ...types].flatMap((each) => reportSymbol(each, elements)),
    ...(computed.length > 0 ? ['### Helper types', computed.map(listComputedType).join('\n')] : []),
  ];
}

/** The public API of the build in dist/, as Markdown. */
export function apiReport() {
  const api = readDeclarations();
  const elements = readElements(api);
  const forEffect = api.entries.filter(({ exports }) => exports.length === 0);
  const entries = [
    ...api.entries.filter(({ specifier }) => topics.includes(specifier)),
    ...api.entries.filter((entry) => !topics.includes(entry.specifier) && !forEffect.includes(entry)),
  ];

  const blocks = [
    '# API reference',
    'Look up an element or an export here. Each entry point lists its functions, then its classes, and then its types. ' +
      'It also exports every type that those use. An option with no stated default is off or unset.',
    [
      `- Elements: ${elements.map(({ tagName }) => linkTo(`<${tagName}>`)).join(', ')}`,
      `- Entry points: ${entries.map(({ specifier }) => linkTo(specifier)).join(', ')}`,
      `- Entry points that export nothing, and [turn on options](install.md#import-only-what-you-use): ` +
        forEffect.map(({ specifier }) => `\`${specifier}\``).join(', '),
    ].join('\n'),
    '<!-- `npm run api` writes this page from the build. To change it, edit the source. -->',
    '## Elements',
    ...elements.flatMap(reportElement),
    ...entries.flatMap((entry, index) => reportEntry(entry, entries.slice(0, index), elements)),
  ];
  const withoutUsualDefaults = blocks.filter(Boolean).map((block) => block.replace(usualDefault, ''));
  return toMarkdown(withoutUsualDefaults, reportPath);
}
