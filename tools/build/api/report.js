import { basename } from 'node:path';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { docBlockOf } from './doc-block.js';
import { readDeclarations } from './read-declarations.js';
import { readElements } from './read-elements.js';
import { reportElement } from './report-element.js';
import { statementOf, supportingTypes } from './supporting-types.js';

export const reportPath = 'docs/api.md';

const signatureOf = (node) =>
  node
    .getText()
    .replace(/^(export )?(declare (?!global|module))?/, '')
    .replace(/^ *#private;\n/m, '');
const codeBlock = (nodes) => ['```ts', ...nodes.map(statementOf).map(signatureOf), '```'].join('\n');
const augmentationsOf = ({ file }) => file.statements.filter(ts.isModuleDeclaration);
const linkTo = (name) => `[\`${name}\`](#${name.toLowerCase().replace(/[/<>]/g, '')})`;

/** Its members are described as the attributes of `<app-popup>`, so its declaration is given without the comments. */
const describedAsAttributes = 'SettingsElement';

/** A lazy function, which is declared as having the type of the function that it loads. */
const isStandIn = ([node]) =>
  ts.isVariableDeclaration(node) &&
  node.type &&
  ts.isTypeQueryNode(node.type) &&
  node.type.getText().endsWith(`.${node.name.text}`);

function reportSymbol({ name, declarations }) {
  const descriptions = new Set(declarations.map((node) => docBlockOf(statementOf(node)).description));
  const code = codeBlock(declarations);
  const withoutComments = code.replace(/^ *\/\*\*[^]*?\*\/\n/gm, '');
  return [`### \`${name}\``, ...descriptions, name === describedAsAttributes ? withoutComments : code];
}

function reportSupportingType(node, _, all) {
  const [heading, ...rest] = reportSymbol({ name: node.name.text, declarations: [node] });
  const isShared = all.some((other) => other !== node && other.name.text === node.name.text);
  return [isShared ? `${heading} (${basename(node.getSourceFile().fileName, '.d.ts')})` : heading, ...rest];
}

function reportEntry(entry, index, entries) {
  const signature = ({ exports }) => exports.map(({ name }) => name).join();
  const twin = entries.slice(0, index).find((other) => signature(other) === signature(entry));
  const augmentations = augmentationsOf(entry);
  // An export that an earlier entry point has too is only linked to.
  const earlier = entries.slice(0, index).flatMap(({ exports }) => exports.flatMap(({ declarations }) => declarations));
  const repeated = entry.exports.filter(
    ({ declarations }) => earlier.includes(declarations[0]) || isStandIn(declarations),
  );
  const own = entry.exports.filter((each) => !repeated.includes(each));
  const links = repeated.length > 0 && `It exports ${repeated.map(({ name }) => linkTo(name)).join(', ')}.`;
  return [
    `## \`${entry.specifier}\``,
    ...(augmentations.length ? ['Importing it declares:', codeBlock(augmentations)] : []),
    entry.exports.length === 0 && 'It exports nothing. Import it for its effect.',
    ...(twin && entry.exports.length > 0
      ? [`The same exports as ${linkTo(twin.specifier)}.`]
      : [links, ...own.flatMap(reportSymbol)]),
  ];
}

/** The public API of the build in dist/, as Markdown. */
export async function apiReport() {
  const api = readDeclarations();
  const elements = readElements(api);
  const roots = api.entries.flatMap((entry) => [
    ...entry.exports.flatMap(({ declarations }) => declarations),
    ...augmentationsOf(entry),
  ]);
  const blocks = [
    '# API reference',
    '`npm run api` writes this page from the build, and a test fails when the two differ. To change it, edit the source.',
    `- Elements: ${elements.map(({ tagName }) => linkTo(`<${tagName}>`)).join(', ')}\n` +
      `- Entry points: ${api.entries.map(({ specifier }) => linkTo(specifier)).join(', ')}`,
    '## Elements',
    ...elements.flatMap(reportElement),
    ...api.entries.flatMap(reportEntry),
    '## Supporting types',
    "The frameworks' declarations of the tags refer to these. They cannot be imported.",
    ...supportingTypes(roots, api).flatMap(reportSupportingType),
  ];
  return format(blocks.filter(Boolean).join('\n\n'), { ...(await resolveConfig(reportPath)), parser: 'markdown' });
}
