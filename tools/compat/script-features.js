// Finds the Web APIs and JavaScript built-ins that a node of TypeScript uses. It goes by types, not by names, so that
// `dialog.requestClose` is found and our own `popup.requestClose` would not be.
import ts from 'typescript';
import { featuresOfDeclaration } from './css-features.js';
import { isKnown, namesBelow } from './support.js';

/** The targets on which an event's name is looked up, since a helper that adds listeners hides the real one. */
const eventTargets = ['Element', 'HTMLElement', 'HTMLDialogElement', 'Document', 'Window', 'VisualViewport'];

const isStyle = (name) => /^CSSStyle(Declaration|Properties)$/.test(name);
const dashed = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const firstKnown = (ids) => ids.filter(isKnown).slice(0, 1);

/** TypeScript's names for the interfaces and namespaces, as the data spells them. */
function idsOfMember(owner, name) {
  const plain = owner.replace(/^Readonly|Constructor$/g, '');
  return [`api.${plain}.${name}`, `api.${plain}.${name}_static`, `javascript.builtins.${plain}.${name}`];
}

export class ScriptFeatures {
  #program;
  #checker;
  /** The interfaces that extend each one. The data lists a mixin's members under those. */
  #heirs = new Map();

  constructor(program) {
    this.#program = program;
    this.#checker = program.getTypeChecker();
    const libraries = program.getSourceFiles().filter((file) => program.isSourceFileDefaultLibrary(file));
    for (const { name, heritageClauses } of libraries.flatMap((file) =>
      file.statements.filter(ts.isInterfaceDeclaration),
    )) {
      for (const { expression } of heritageClauses?.[0].types ?? []) {
        this.#heirs.set(expression.text, [...(this.#heirs.get(expression.text) ?? []), name.text]);
      }
    }
  }

  /** The ids of the features that this node uses, leaving out its children. */
  of(node) {
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) return this.#ofCall(node);
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      return this.#ofProperty(node.parent, (node.propertyName ?? node.name).text);
    }
    if (ts.isElementAccessExpression(node)) {
      const key = this.#checker.getTypeAtLocation(node.argumentExpression);
      const names = (key.isUnion() ? key.types : [key]).filter((type) => type.isStringLiteral());
      return names.flatMap(({ value }) => this.#ofProperty(node.expression, value));
    }
    if (ts.isPropertyAccessExpression(node)) return this.#ofProperty(node.expression, node.name.text);
    const isName = node.parent?.name === node || node.parent?.propertyName === node;
    return ts.isIdentifier(node) && !isName ? this.#ofSymbol(this.#checker.getSymbolAtLocation(node)) : [];
  }

  #typesAt(node) {
    const type = this.#checker.getTypeAtLocation(node).getNonNullableType();
    return (type.isUnion() ? type.types : [type]).map((each) => this.#checker.getApparentType(each));
  }

  #ofProperty(object, name) {
    if (!name) return [];
    return this.#typesAt(object).flatMap((type) => this.#ofSymbol(type.getProperty(name), type));
  }

  /** The names of a type and of all that it extends, nearest first. */
  #lineageOf(type) {
    const bases = type?.isClassOrInterface() ? this.#checker.getBaseTypes(type) : [];
    return type?.symbol ? [type.symbol.name, ...bases.flatMap((base) => this.#lineageOf(base))] : [];
  }

  #isPlatform(declaration) {
    // `declare global` is how the source adds what TypeScript's own types lack.
    const isAddedGlobal = ts.findAncestor(declaration, (node) => node.flags & ts.NodeFlags.GlobalAugmentation);
    return isAddedGlobal || this.#program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  }

  #ofSymbol(symbol, receiver) {
    const declaration = symbol?.declarations?.find((each) => this.#isPlatform(each));
    if (!declaration) return [];
    const { name } = symbol;
    const isOwner = (node) =>
      ts.isInterfaceDeclaration(node) ||
      ts.isVariableDeclaration(node) ||
      (ts.isModuleDeclaration(node) && node.name.text !== 'global');
    const owner = ts.findAncestor(declaration.parent, isOwner)?.name.text;
    if (!owner) return firstKnown([`api.${name}`, `api.Window.${name}`, `javascript.builtins.${name}`]);
    if (isStyle(owner) && isKnown(`css.properties.${dashed(name)}`)) return [`css.properties.${dashed(name)}`];
    const owners = [owner, ...this.#lineageOf(receiver), ...(this.#heirs.get(owner) ?? [])];
    const globalIds = owner.startsWith('Window') ? [`api.${name}`] : [];
    return firstKnown([
      ...owners.flatMap((each) => idsOfMember(each, name)),
      `javascript.builtins.Intl.${owner}.${name}`,
      ...globalIds,
    ]);
  }

  /** The members that an argument is written with. One that has a type of the platform's says nothing of them. */
  #membersOf(argument) {
    const isOurs = (member) => member.declarations?.some((declaration) => !this.#isPlatform(declaration));
    return this.#typesAt(argument).flatMap((type) =>
      type
        .getProperties()
        .filter(isOurs)
        .map(({ name }) => name),
    );
  }

  #ofCall(call) {
    const args = [...(call.arguments ?? [])];
    const called = this.of(call.expression).map((id) =>
      ts.isNewExpression(call) ? `${id}.${id.split('.').at(-1)}` : id,
    );
    const options = called.flatMap((id) => {
      const members = args.flatMap((argument) => this.#membersOf(argument));
      const isGiven = (name) =>
        members.some((member) => new RegExp(`^(\\w+_)?${member.replace(/\W/g, '')}(_parameter|_option)?$`).test(name));
      return namesBelow(id)
        .filter(isGiven)
        .map((name) => `${id}.${name}`);
    });
    return [...called.filter(isKnown), ...options, ...this.#ofSpecialCall(call.expression.getText(), args)];
  }

  /** Some calls name a feature in a string, or assign to it from another object. */
  #ofSpecialCall(callee, args) {
    const strings = args
      .flatMap((argument) => (ts.isArrayLiteralExpression(argument) ? [...argument.elements] : argument))
      .filter(ts.isStringLiteralLike)
      .map(({ text }) => text);
    if (/(listen|addEventListener)$/.test(callee)) {
      return strings.flatMap((type) => firstKnown(eventTargets.map((target) => `api.${target}.${type}_event`)));
    }
    if (/(setProperty|getPropertyValue|supports)$/.test(callee) && strings.length)
      return featuresOfDeclaration(...strings);
    if (callee !== 'Object.assign') return [];
    const [target, ...sources] = args;
    return sources.flatMap((source) => this.#membersOf(source)).flatMap((name) => this.#ofProperty(target, name));
  }
}
