import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { entries } from '../entries.js';

/** The names that an entry point's JavaScript exports. A class that is not among them is exported only as a type. */
function runTimeExportsOf({ path }) {
  const { statements } = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
  return statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => exportClause.elements.map(({ name }) => name.text));
}

/** Reads the built type declarations. They are the source less what is `@internal`, and so are what users see. */
export function readDeclarations() {
  const typesOf = ({ path }) => resolve(path.replace(/\.js$/, '.d.ts'));
  const options = { module: ts.ModuleKind.NodeNext, strict: true, types: [], lib: ['lib.es5.d.ts'] };
  const program = ts.createProgram(entries.map(typesOf), options);
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles().filter((file) => resolve(file.fileName).startsWith(resolve('dist')));

  /** The package's own declarations of a symbol. There are several for overloads, and none for a dependency's. */
  function declarationsOf(symbol) {
    const original = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return (original.declarations ?? []).filter((node) => files.includes(node.getSourceFile()));
  }

  function readEntry(entry) {
    const file = program.getSourceFile(typesOf(entry));
    const values = runTimeExportsOf(entry);
    const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(file)).map((symbol) => {
      const declarations = declarationsOf(symbol);
      if (!declarations.length) throw new Error(`${entry.specifier} exports ${symbol.name}, which has no type.`);
      return { name: symbol.name, declarations, isValue: values.includes(symbol.name) };
    });
    return { ...entry, file, exports: exports.sort((a, b) => a.name.localeCompare(b.name, 'en')) };
  }

  return { checker, files, declarationsOf, entries: entries.map(readEntry) };
}

/** The declarations of everything that these entry points export. */
export function exportedBy(entries) {
  return entries.flatMap(({ exports }) => exports.flatMap(({ declarations }) => declarations));
}
