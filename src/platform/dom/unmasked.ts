/** Whether a form, image or frame with this name hides the document's member. A test's spy on it is a function. */
function isHiddenByName(page: object, name: PropertyKey): boolean {
  const own: unknown = Reflect.getOwnPropertyDescriptor(page, name)?.value;
  return typeof own === 'object' && own !== null && name in (Reflect.getPrototypeOf(page) ?? {});
}

/**
 * Protects against DOM clobbering. A form's field hides the member that it is named after, so `form.children` may be an
 * `<input>`. In the same way, `document.body` may be an `<img name="body">`. For a form or a document this returns a
 * proxy that reaches the real members. Use it to read, write and call them, but do not pass it as a node.
 */
export function unmasked<T extends object>(node: T): T {
  const kind: unknown = Reflect.get(node, Symbol.toStringTag);
  if (kind !== 'HTMLFormElement' && kind !== 'HTMLDocument') return node;
  const members = Reflect.getPrototypeOf(node) ?? node;
  return new Proxy(node, {
    get(target, name) {
      const mayBeHidden = kind === 'HTMLFormElement' || isHiddenByName(target, name);
      const member: unknown = Reflect.get(mayBeHidden ? members : target, name, target);
      return typeof member === 'function' ? (member.bind(target) as unknown) : member;
    },
    set: (target, name, value) => Reflect.set(members, name, value, target),
  });
}
