import ts from 'typescript';

/** The top-level statement of a declaration. They differ for a constant. */
export const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

/** The declarations that `roots` refer to, however indirectly. Changing one can break users as changing an export can. */
export function supportingTypes(roots, { checker, declarationsOf }) {
  const reached = new Set(roots);
  function visit(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    for (const declaration of symbol ? declarationsOf(symbol) : []) {
      const { parent } = statementOf(declaration);
      if (parent && ts.isSourceFile(parent) && !ts.isModuleDeclaration(declaration)) reached.add(declaration);
    }
    ts.forEachChild(node, visit);
  }
  // A set's loop also visits what is added meanwhile.
  for (const declaration of reached) visit(declaration);
  return [...reached]
    .filter((node) => !roots.includes(node))
    .sort((a, b) => a.name.text.localeCompare(b.name.text, 'en'));
}
