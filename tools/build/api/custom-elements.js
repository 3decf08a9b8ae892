const without = (object, key) => ({ ...object, [key]: undefined });

/** The entry points that export only the types of their elements. */
const typesOnly = ['awaitable-popup/html'];

function moduleFor(entry, elements) {
  const exportsOf = ({ name, tagName }) => [
    ...(typesOnly.includes(entry.specifier) ? [] : [{ kind: 'js', name, declaration: { name, module: entry.path } }]),
    { kind: 'custom-element-definition', name: tagName, declaration: { name, module: entry.path } },
  ];
  return {
    kind: 'javascript-module',
    path: entry.path,
    declarations: elements.map((element) => ({
      kind: 'class',
      customElement: true,
      ...without(element, 'entry'),
      attributes: element.attributes.map((attribute) => without(attribute, 'values')),
    })),
    exports: elements.flatMap(exportsOf),
  };
}

/** The Custom Elements Manifest. Its modules are entry points, as `exports` lets users import nothing else. */
export function customElements(elements) {
  const entries = [...new Set(elements.map(({ entry }) => entry))];
  const modules = entries.map((entry) =>
    moduleFor(
      entry,
      elements.filter((element) => element.entry === entry),
    ),
  );
  return { schemaVersion: '2.1.0', modules };
}
