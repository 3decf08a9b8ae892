import { basename } from 'node:path';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';

import { exportedBy, readDeclarations } from './read-declarations.js';
import { readElements } from './read-elements.js';
import { reportElement } from './report-element.js';
import { codeBlock, linkTo, reportSymbol } from './report-symbol.js';
import { supportingTypes } from './supporting-types.js';

export const reportPath = 'docs/api.md';
/** Users cannot import what this file lists, so it is not in the manual. It is kept to catch accidental changes. */
export const tagTypesPath = 'test/package/tag-types.md';

const augmentationsOf = ({ file }) => file.statements.filter(ts.isModuleDeclaration);

/** A lazy function, which is declared as having the type of the function that it loads. */
const isStandIn = ([node]) =>
  ts.isVariableDeclaration(node) &&
  node.type &&
  ts.isTypeQueryNode(node.type) &&
  node.type.getText().endsWith(`.${node.name.text}`);

function reportSupportingType(node, _, all) {
  const [heading, ...rest] = reportSymbol({ name: node.name.text, declarations: [node] }, []);
  const isShared = all.some((other) => other !== node && other.name.text === node.name.text);
  return [isShared ? `${heading} (${basename(node.getSourceFile().fileName, '.d.ts')})` : heading, ...rest];
}

/** Names the exports that are described under an earlier entry point. Those of the core are named as one. */
function listRepeated(repeated, earlierEntries) {
  const names = repeated.map(({ name }) => name);
  const core = earlierEntries.find(({ specifier }) => specifier === 'awaitable-popup/core');
  const coreNames = core?.exports.map(({ name }) => name) ?? [];
  if (!core || !coreNames.every((name) => names.includes(name))) return `It exports ${names.map(linkTo).join(', ')}.`;
  const rest = names.filter((name) => !coreNames.includes(name));
  return `It exports all that ${linkTo(core.specifier)} does, and ${rest.map(linkTo).join(', ')}.`;
}

function reportEntry(entry, entries, elements) {
  const earlierEntries = entries.slice(0, entries.indexOf(entry));
  const signature = ({ exports }) => exports.map(({ name }) => name).join();
  const twin = earlierEntries.find((other) => signature(other) === signature(entry));

  // An export that an earlier entry point has too is only linked to.
  const earlier = exportedBy(earlierEntries);
  const repeated = entry.exports.filter(
    ({ declarations }) => earlier.includes(declarations[0]) || isStandIn(declarations),
  );
  const own = entry.exports.filter((each) => !repeated.includes(each));
  const links = repeated.length > 0 && listRepeated(repeated, earlierEntries);
  return [
    `## \`${entry.specifier}\``,

    entry.exports.length === 0 && 'It exports nothing. Import it for its effect.',
    ...(twin && entry.exports.length > 0
      ? [`The same exports as ${linkTo(twin.specifier)}.`]
      : [links, ...own.flatMap((each) => reportSymbol(each, elements))]),
  ];
}

async function toMarkdown(blocks, path) {
  return format(blocks.filter(Boolean).join('\n\n'), { ...(await resolveConfig(path)), parser: 'markdown' });
}

/** The public API of the build in dist/, as Markdown. */
export async function apiReport() {
  const api = readDeclarations();
  const elements = readElements(api);

  const blocks = [
    '# API reference',
    '`npm run api` writes this page from the build, and a test fails when the two differ. To change it, edit the source.',
    `- Elements: ${elements.map(({ tagName }) => linkTo(`<${tagName}>`)).join(', ')}\n` +
      `- Entry points: ${api.entries.map(({ specifier }) => linkTo(specifier)).join(', ')}`,
    '## Elements',
    ...elements.flatMap(reportElement),
    ...api.entries.flatMap((entry) => reportEntry(entry, api.entries, elements)),
  ];
  return toMarkdown(blocks, reportPath);
}

/** The types that each entry point declares for the tags, and the types that those refer to, as Markdown. */
export async function tagTypesReport() {
  const api = readDeclarations();
  const declaring = api.entries.filter((entry) => augmentationsOf(entry).length > 0);
  const exported = exportedBy(api.entries);
  const blocks = [
    '# Types of the tags',
    '`npm run api` writes this file from the build, and a test fails when the two differ.',
    ...declaring.flatMap((entry) => [`## \`${entry.specifier}\``, codeBlock(augmentationsOf(entry))]),
    '## Supporting types',
    ...supportingTypes([...exported, ...declaring.flatMap(augmentationsOf)], api).flatMap(reportSupportingType),
  ];
  return toMarkdown(blocks, tagTypesPath);
}
