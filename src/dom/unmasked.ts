/**
 * A node whose own members can be trusted. On a form, a field hides the member that it is named after, so that
 * `form.children` may be an `<input>`. Use the result to read and call; it is no node itself.
 */
export function unmasked<T extends object>(node: T): T {
  if (Reflect.get(node, Symbol.toStringTag) !== 'HTMLFormElement') return node;
  const members = Reflect.getPrototypeOf(node) ?? node;
  return new Proxy(node, {
    get(form, name) {
      const member: unknown = Reflect.get(members, name, form);
      return typeof member === 'function' ? (member.bind(form) as unknown) : member;
    },
  });
}
