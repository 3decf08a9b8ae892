// Why not @custom-elements-manifest/analyzer (0.11): it finds none of the attributes that settings have, because their
// Lit properties are made in a loop. It has no type checker either, to spell out the words behind a type's name.
import ts from 'typescript';
import { docBlockOf } from './doc-block.js';

const kebabCase = (name) => name.replace(/[A-Z]/g, '-$&').toLowerCase();
const hiddenFlags = ts.ModifierFlags.NonPublicAccessibilityModifier | ts.ModifierFlags.Static;
const isPublic = (node) =>
  node.name && !ts.isPrivateIdentifier(node.name) && !(ts.getCombinedModifierFlags(node) & hiddenFlags);
const typeOf = (node) => node.type && { text: node.type.getText() };

/** A class's public members with those of its bases in this package, and the first base from outside it. */
function readClass(node, api) {
  const own = node.members.filter(isPublic).filter(({ name }) => !name.getText().endsWith('Callback'));
  const { expression } = node.heritageClauses[0].types[0];
  const base = api.declarationsOf(api.checker.getSymbolAtLocation(expression)).find(ts.isClassDeclaration);
  const inherited = base ? readClass(base, api) : { nodes: [], superclass: expression.getText() };
  return { ...inherited, nodes: [...inherited.nodes, ...own] };
}

function readMember(node) {
  const common = { name: node.name.getText(), description: docBlockOf(node).description };
  if (ts.isGetAccessor(node)) return { kind: 'field', ...common, type: typeOf(node), readonly: true };
  if (!ts.isMethodDeclaration(node))
    return { kind: 'field', ...common, type: typeOf(node), attribute: kebabCase(common.name) };
  const parameters = node.parameters.map((each) => ({
    name: each.name.getText(),
    type: typeOf(each),
    optional: !!each.questionToken,
  }));
  return { kind: 'method', ...common, parameters, return: { type: typeOf(node) } };
}

/** An attribute's type with its words spelled out, since a tool that reads the manifest cannot look up an alias. */
function readValues(node, { checker }) {
  const type = checker.getNonNullableType(checker.getTypeAtLocation(node));
  const words = (type.isUnion() ? type.types : []).filter((each) => each.isStringLiteral());
  const values = words.map(({ value }) => value).sort();
  if (values.length) return { type: { text: values.map((value) => `'${value}'`).join(' | ') }, values };
  return { type: { text: node.type.getText().replace(/ \| (undefined|null)/g, '') } };
}

/** An attribute from an `@attr` tag, with the words that its type lists. */
function withValues(attribute) {
  const values = attribute.type?.text.match(/[\w-]+(?=')/g);
  return values ? { ...attribute, values } : attribute;
}

function readElement(node, api) {
  const { description, tagged } = docBlockOf(node);
  const { nodes, superclass } = readClass(node, api);
  // Every public field of an element is a setting. What is not one is a getter, and an attribute only by `@attr`.
  const settings = nodes.filter(ts.isPropertyDeclaration).map((field) => {
    const { name, attribute, description } = readMember(field);
    return { name: attribute, fieldName: name, description, ...readValues(field, api) };
  });
  return {
    name: node.name.text,
    tagName: tagged('tagname')[0].name,
    description,
    superclass:
      superclass === 'LitElement' ? { name: superclass, package: 'lit' } : { name: 'HTMLElement', package: 'global:' },
    attributes: [...settings, ...tagged('attr').map(withValues)],
    members: nodes.map(readMember),
    events: tagged('fires'),
    slots: tagged('slot'),
    cssParts: tagged('csspart'),
    cssProperties: tagged('cssprop'),
  };
}

/** Every exported class with a `@tagname`, in the manifest's terms. `entry` is the one that registers it. */
export function readElements(api) {
  const isElement = (node) => ts.isClassDeclaration(node) && docBlockOf(node).tagged('tagname').length;
  return api.entries
    .filter(({ specifier }) => ['awaitable-popup', 'awaitable-popup/pages', 'awaitable-popup/html'].includes(specifier))
    .flatMap((entry) =>
      entry.exports
        .flatMap(({ declarations }) => declarations.filter(isElement))
        .map((node) => ({ entry, ...readElement(node, api) })),
    );
}
