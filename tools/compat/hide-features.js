/**
 * Runs in the page, before any other script, and so uses nothing from outside itself. It makes the browser look as if
 * it lacked the features with these ids, and throws for a kind of id that it cannot hide.
 */
export function hideFeatures(ids) {
  // A test may hide these with a `const` of its own, later on.
  const { Object, Proxy } = globalThis;

  const wrap = (owner, name, replacement) => {
    const native = owner[name];
    owner[name] = function (...args) {
      return replacement(native.bind(this), ...args);
    };
  };

  /** The tests' own helpers can still reach the member, under `Symbol.for(name)`. */
  const removeMember = (owner, name) => {
    const descriptor = owner && Object.getOwnPropertyDescriptor(owner, name);
    if (!descriptor) return;
    Object.defineProperty(owner, Symbol.for(name), descriptor);
    delete owner[name];
  };

  const ignoreOption = (owner, method, option) => {
    const without = (options) => {
      const descriptors = Object.getOwnPropertyDescriptors(options);
      delete descriptors[option];
      return Object.create(Object.prototype, descriptors);
    };
    wrap(owner, method, (call, ...args) =>
      call(...args.map((arg) => (arg?.constructor === Object ? without(arg) : arg))),
    );
  };

  const ignoreEvent = (hidden) =>
    wrap(EventTarget.prototype, 'addEventListener', (call, type, ...rest) =>
      type === hidden ? undefined : call(type, ...rest),
    );

  /** Where these match in CSS, a prefix is put in that makes the name unknown to the browser. */
  const cssNames = [];
  const hideProperty = (name) => {
    cssNames.push(`(?<![\\w-])(?=${name}\\s*(:|$))`);
    const member = name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
    const get = (style, key) => {
      if (key === member || key === name) return undefined;
      return typeof style[key] === 'function' ? style[key].bind(style) : style[key];
    };
    wrap(globalThis, 'getComputedStyle', (call, ...args) => new Proxy(call(...args), { get }));
  };

  const prototypeOf = (name) => (name === 'Window' ? globalThis : globalThis[name]?.prototype);
  const builtIn = (name, member) => (member in globalThis[name] ? globalThis[name] : globalThis[name].prototype);
  const kinds = [
    [/^(?:api|javascript\.builtins)\.(\w+)$/, (name) => removeMember(globalThis, name)],
    [/^api\.\w+\.(\w+)_event$/, ignoreEvent],
    [/^api\.(\w+)\.(\w+)_static$/, (name, member) => removeMember(globalThis[name], member)],
    [/^api\.(\w+)\.(\w+)$/, (name, member) => removeMember(prototypeOf(name), member)],
    [/^api\.(\w+)\.(\w+)\.options_(\w+)_parameter$/, (name, ...rest) => ignoreOption(prototypeOf(name), ...rest)],
    [/^javascript\.builtins\.(\w+)\.(\w+)$/, (name, member) => removeMember(builtIn(name, member), member)],
    [/^css\.properties\.([\w-]+)$/, hideProperty],
    [
      /^css\.properties\.([\w-]+)\.([\w-]+)$/,
      (name, value) => cssNames.push(`(?<=${name}\\s*:[^;}]*)(?=\\b${value}\\b)`),
    ],
    [/^css\.selectors\.([\w-]+)$/, (name) => cssNames.push(`(?<=:)(?=${name}(?![\\w-]))`)],
    [/^css\.at-rules\.([\w-]+)$/, (name) => cssNames.push(`(?<=@)(?=${name}\\b)`)],
    [/^css\.types\.(?:[\w-]+\.)?([\w-]+)$/, (name) => cssNames.push(`(?<![\\w-])(?=${name}\\()`)],
  ];
  for (const id of ids) {
    const [pattern, hide] = kinds.find(([each]) => each.test(id)) ?? [];
    if (!hide) throw new Error(`There is no way yet to hide ${id}.`);
    hide(...pattern.exec(id).slice(1));
  }

  // A strict content security policy leaves the package only these ways to hand CSS to the browser.
  const newerCss = new RegExp(cssNames.join('|') || '(?!)', 'g');
  const takersOfCss = [
    [CSSStyleSheet.prototype, ['replaceSync']],
    [CSSStyleDeclaration.prototype, ['getPropertyValue', 'setProperty']],
    [Element.prototype, ['matches', 'closest', 'querySelector', 'querySelectorAll']],
    [CSS, ['supports']],
  ];
  const rewrite = (css) => (typeof css === 'string' ? css.replace(newerCss, 'unknown-') : css);
  for (const [owner, methods] of takersOfCss) {
    for (const method of methods) wrap(owner, method, (call, ...args) => call(...args.map(rewrite)));
  }
}
