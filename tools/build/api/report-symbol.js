import ts from 'typescript';
import { docBlockOf } from './doc-block.js';
import { codeBlock, linkTo } from './markdown.js';
import { statementOf } from './supporting-types.js';

/** Members that only the browser, Lit or Angular uses. */
const frameworkMember = /^(#private|ɵ\w+|ngOn\w+|(dis)?connectedCallback|host[A-Z]\w+)$/;
/** These have a member for each attribute of `<app-popup>`, which that element's table describes. */
const typesWithSettings = ['SettingsElement', 'PopupOptions', 'PopupDirective'];

/** Whether a reader needs a member. One that has a comment always counts, unless only a framework uses it. */
function isWorthListing(member, owner) {
  if (frameworkMember.test(member.name?.getText())) return false;
  const hasComment = member.jsDoc !== undefined;
  const isForSubclasses = ts.getCombinedModifierFlags(member) & (ts.ModifierFlags.Static | ts.ModifierFlags.Protected);
  if (isForSubclasses) return hasComment;
  if (ts.isConstructorDeclaration(member)) return hasComment || member.parameters.length > 0;
  // A fake service repeats the members of its interface, and adds only `expect` without a comment on each overload.
  return hasComment || !/^Fake/.test(owner.name.text) || member.name.getText() === 'expect';
}

function signatureOf(node, describedElsewhere) {
  let text = node.getText();
  const hasMembers = ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node);
  for (const member of hasMembers ? node.members : []) {
    const isListed = isWorthListing(member, node) && !describedElsewhere.includes(member.name?.getText());
    if (!isListed) text = text.replace(member.getFullText(), '');
  }
  // The compiler spreads every object type over several lines. Prettier joins those that start on their first line.
  return text.replace(/([:|&(<]|=>) \{\n\s*(?=[\w[])/g, '$1 { ').replace(/\{@link[\s*]+(\w+)\}/g, '`$1`');
}

function descriptionsOf(declarations) {
  const descriptions = new Set(declarations.map((node) => docBlockOf(statementOf(node)).description));
  const link = (_, target, member) => (member ? `\`${target}${member}\`` : linkTo(target));
  return [...descriptions].map((text) => text?.replace(/\{@link (\w+)([\w.]*)\}/g, link));
}

/** Whether an export computes a type from another. It is there for inference, and its definition teaches nothing. */
export function isComputedType({ declarations: [node] }) {
  const computes = (type) =>
    ts.isConditionalTypeNode(type) ||
    ts.isMappedTypeNode(type) ||
    (ts.isParenthesizedTypeNode(type) && computes(type.type)) ||
    (ts.isUnionTypeNode(type) && type.types.some(computes));
  return ts.isTypeAliasDeclaration(node) && computes(node.type);
}

/** A computed type's item in a list. */
export function listComputedType({ name, declarations }) {
  const parameters = declarations[0].typeParameters.map((parameter) => parameter.name.text).join(', ');
  return `- \`${name}<${parameters}>\`: ${descriptionsOf(declarations).join(' ')}`;
}

/** One export's section of the reference, as blocks of Markdown. It links to what an element's section already says. */
export function reportSymbol({ name, declarations }, elements) {
  const heading = `### \`${name}\``;
  const signatures = (nodes, describedElsewhere = []) =>
    codeBlock(nodes.map((node) => signatureOf(statementOf(node), describedElsewhere)));
  const element = elements.find((each) => each.name === name);
  if (element) {
    // An element's interface only types `addEventListener`, whose events are in the element's own table.
    const classes = declarations.filter(ts.isClassDeclaration);
    return [heading, `The class of ${linkTo(`<${element.tagName}>`)}.`, signatures(classes)];
  }
  if (!typesWithSettings.includes(name)) return [heading, ...descriptionsOf(declarations), signatures(declarations)];

  const { attributes } = elements.find(({ tagName }) => tagName === 'app-popup');
  const settings = attributes.map(({ fieldName }) => fieldName).filter(Boolean);
  const missing = settings.filter((setting) => !declarations[0].members.some(({ name }) => name?.text === setting));
  const exceptions = missing.map((setting) => ` but \`${setting}\``).join(' and');
  const pointer = `It has a camelCase property for each writable attribute of ${linkTo('<app-popup>')}${exceptions}.`;
  return [heading, ...descriptionsOf(declarations), pointer, signatures(declarations, settings)];
}
