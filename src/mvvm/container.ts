/** Stands for an interface, or any value that has no class of its own. */
export class Token<T> {
  /** Only carries the type. */
  declare readonly type?: T;

  /** @param name For error messages. */
  constructor(readonly name: string) {}
}

/** A class. `static inject` lists the keys of its constructor's arguments. */
export type Class<T = unknown> = (new (...args: never[]) => T) & { readonly inject?: readonly Key[] };

/** What can be asked for. */
export type Key<T = unknown> = Token<T> | (abstract new (...args: never[]) => T);

/** Makes view models. Implement it to let another container take over. */
export interface Resolver {
  /** `overrides` stand in for the class's own direct dependencies. A resolver may ignore them. */
  resolve<T>(key: Key<T>, overrides?: ReadonlyMap<Key, unknown>): T;
}

/** Constructor injection from `static inject`, with no decorators or reflection. */
export class Container implements Resolver {
  readonly #providers = new Map<Key, (overrides?: ReadonlyMap<Key, unknown>) => unknown>();
  readonly #path: Key[] = [];
  readonly #isStrict: boolean;

  /** Unless `strict`, a class that is not registered is made afresh each time. */
  constructor({ strict = false } = {}) {
    this.#isStrict = strict;
  }

  /** Makes a new object each time. */
  transient<T>(type: Class<T>): this;
  transient<T>(key: Key<T>, type: Class<NoInfer<T>>): this;
  transient(key: Key, type = key as Class): this {
    this.#providers.set(key, (overrides) => this.#construct(type, overrides));
    return this;
  }

  /** Makes one object, when it is first asked for. */
  singleton<T>(type: Class<T>): this;
  singleton<T>(key: Key<T>, type: Class<NoInfer<T>>): this;
  singleton(key: Key, type = key as Class): this {
    let instance: unknown;
    return this.factory(key, () => {
      instance ??= this.#construct(type);
      return instance;
    });
  }

  /** Calls `make` each time. For a value that exists already, give `() => value`. */
  factory<T>(key: Key<T>, make: (resolver: Resolver) => NoInfer<T>): this {
    this.#providers.set(key, () => make(this));
    return this;
  }

  resolve<T>(key: Key<T>, overrides?: ReadonlyMap<Key, unknown>): T {
    const isCycle = this.#path.includes(key);
    this.#path.push(key);
    try {
      if (isCycle) this.#fail('it is a cycle. Move what they share into another class');
      const provider = this.#providers.get(key);
      if (!provider && (this.#isStrict || typeof key !== 'function')) {
        this.#fail('it is not registered. Register it first');
      }
      return (provider ? provider(overrides) : this.#construct(key as Class, overrides)) as T;
    } finally {
      this.#path.pop();
    }
  }

  #construct(type: Class, overrides?: ReadonlyMap<Key, unknown>): unknown {
    const { inject = [] } = type;
    if (inject.length < type.length) this.#fail(`it takes ${type.length} arguments. List them in \`static inject\``);
    return new type(...(inject.map((key) => overrides?.get(key) ?? this.resolve(key)) as never[]));
  }

  #fail(problem: string): never {
    // A key is undefined when modules import each other.
    throw new Error(
      `Cannot resolve ${this.#path.map((key: Key | undefined) => key?.name ?? 'undefined').join(' → ')}: ${problem}.`,
    );
  }
}
