import ts from 'typescript';
import { docBlockOf } from './doc-block.js';
import { statementOf } from './supporting-types.js';

/** Members that only the browser, Lit or Angular uses. */
const frameworkMember = /^(#private|ɵ\w+|ngOn\w+|ngTemplateContextGuard|(dis)?connectedCallback|host[A-Z]\w+)$/;

/** Most members of these are described once, as the attributes of `<app-popup>`. */
const typesWithSettings = ['SettingsElement', 'PopupOptions'];

export const linkTo = (name) => `[\`${name}\`](#${name.toLowerCase().replace(/[/<>]/g, '')})`;

/** A declaration's text. The members named in `describedElsewhere` lose their doc blocks. */
function signatureOf(node, describedElsewhere) {
  let text = node.getText();
  const hasMembers = ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node);
  for (const member of hasMembers ? node.members : []) {
    const name = member.name?.getText();
    if (frameworkMember.test(name)) text = text.replace(member.getFullText(), '');
    else if (describedElsewhere.includes(name))
      text = text.replace(member.getFullText(), () => `\n${member.getText()}`);
  }
  return text.replace(/^(export )?(declare (?!global|module))?/, '').replace(/\{@link[\s*]+(\w+)\}/g, '`$1`');
}

export function codeBlock(nodes, describedElsewhere = []) {
  return ['```ts', ...nodes.map((node) => signatureOf(statementOf(node), describedElsewhere)), '```'].join('\n');
}

/** One export's section of the report, as blocks of Markdown. It links to what an element's section already says. */
export function reportSymbol({ name, declarations }, elements) {
  const heading = `### \`${name}\``;
  const element = elements.find((each) => each.name === name);
  if (element) return [heading, `The class of ${linkTo(`<${element.tagName}>`)}.`, codeBlock(declarations)];

  const descriptions = new Set(declarations.map((node) => docBlockOf(statementOf(node)).description));
  const text = [...descriptions].map((each) =>
    each?.replace(/\{@link (\w+)([\w.]*)\}/g, (_, target, member) =>
      member ? `\`${target}${member}\`` : linkTo(target),
    ),
  );
  if (!typesWithSettings.includes(name)) return [heading, ...text, codeBlock(declarations)];

  const { attributes } = elements.find(({ tagName }) => tagName === 'app-popup');
  const settings = attributes.map(({ fieldName }) => fieldName);
  const pointer = `A member with no comment is described among the attributes of ${linkTo('<app-popup>')}.`;
  return [heading, ...text, pointer, codeBlock(declarations, settings)];
}
