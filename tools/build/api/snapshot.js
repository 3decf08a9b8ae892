import { basename } from 'node:path';
import ts from 'typescript';
import { codeBlock, toMarkdown } from './markdown.js';
import { exportedBy, readDeclarations } from './read-declarations.js';
import { statementOf, supportingTypes } from './supporting-types.js';

/** The reference in the manual leaves out what a reader does not need. This has it all, to catch accidental changes. */
export const snapshotPath = 'test/package/api-snapshot.md';

const printer = ts.createPrinter({ removeComments: true });
const print = (node) => printer.printNode(ts.EmitHint.Unspecified, statementOf(node), node.getSourceFile());
const augmentationsOf = ({ file }) => file.statements.filter(ts.isModuleDeclaration);

function reportEntry(entry, index, entries) {
  const earlier = exportedBy(entries.slice(0, index));
  const own = exportedBy([entry]).filter((node) => !earlier.includes(node));
  const declarations = [...own, ...augmentationsOf(entry)];
  return [
    `## \`${entry.specifier}\``,
    `Exports: ${entry.exports.map(({ name, isValue }) => (isValue ? name : `type ${name}`)).join(', ') || 'none'}.`,
    declarations.length > 0 && codeBlock(declarations.map(print)),
  ];
}

/** Every entry point's exports and the types that it declares for the tags, with no comments, as Markdown. */
export function apiSnapshot() {
  const api = readDeclarations();
  const roots = [...exportedBy(api.entries), ...api.entries.flatMap(augmentationsOf)];
  const printWithFile = (node) => `// ${basename(node.getSourceFile().fileName)}\n${print(node)}`;
  const blocks = [
    '# Every public type',
    '`npm run api` writes this file from the build, and a test fails when the two differ.',
    ...api.entries.flatMap(reportEntry),
    '## Types that the tags refer to',
    codeBlock(supportingTypes(roots, api).map(printWithFile)),
  ];
  return toMarkdown(blocks, snapshotPath);
}
