import { isObject } from '../platform/is-object.js';
import { checkClass, checkFunction, wrongUse } from './checks.js';
import { Disposables } from './disposal.js';

/** An injection key for an interface, or for any value that has no class of its own. */
export class Token<T> {
  /** Exists only for the type checker, and has no value at run time. */
  declare readonly type?: T;

  /** @param name For error messages. */
  constructor(readonly name: string) {}
}

/** A class. `static inject` lists the keys of its constructor's arguments. */
export type Class<T = unknown> = (new (...args: never[]) => T) & { readonly inject?: readonly Key[] };

/** What a resolver can be asked for: a token or a class. */
export type Key<T = unknown> = Token<T> | (abstract new (...args: never[]) => T);

/**
 * The type for a `static inject` that the compiler checks against the constructor.
 *
 * @example
 * static inject: Inject<typeof SaveViewModel> = [FileStore, PopupService];
 */
export type Inject<C> = C extends abstract new (...args: infer Arguments) => unknown
  ? {
      // Every class has a `name` and would match `Token`, so `prototype?: never` rules classes out.
      readonly [Index in keyof Arguments]:
        (Token<Arguments[Index]> & { prototype?: never }) | (abstract new (...args: never[]) => Arguments[Index]);
    }
  : never;

/** Creates view models. Implement it to use another dependency injection container. */
export interface Resolver {
  /** `overrides` replace dependencies at any depth. A resolver may ignore them. */
  resolve<T>(key: Key<T>, overrides?: ReadonlyMap<Key, unknown>): T;
}

type Overrides = ReadonlyMap<Key, unknown>;

/** Returns a key's value. `scope` is the container that was asked: the one with the registration, or a descendant. */
type Provider = (scope: Container, overrides: Overrides) => unknown;

/** @internal Services that end with one popup, which a singleton must not keep. */
export const shortLived = new WeakSet();

/** Constructor injection from `static inject`, with no decorators or reflection. */
export class Container implements Resolver {
  readonly #providers = new Map<Key, Provider>();
  readonly #resolving: Key[] = [];
  readonly #isStrict: boolean;
  readonly #children = new Set<Container>();
  readonly #made = new Disposables();
  #parent: Container | undefined;
  #isDisposed = false;

  /** Unless `strict` is set, a class that is not registered is constructed each time it is resolved. */
  constructor({ strict = false } = {}) {
    this.#isStrict = strict;
  }

  /** Registers a class that is constructed each time it is resolved. */
  transient<T>(type: Class<T>): this;
  transient<T>(key: Key<T>, type: Class<NoInfer<T>>): this;
  transient(key: Key, type: unknown = key): this {
    checkClass('What transient() makes', type);
    return this.#register(key, (scope, overrides) => scope.#construct(type, overrides));
  }

  /** Registers a class that is constructed once, when it is first resolved. Child containers share the instance. */
  singleton<T>(type: Class<T>): this;
  singleton<T>(key: Key<T>, type: Class<NoInfer<T>>): this;
  singleton(key: Key, type: unknown = key): this {
    checkClass('What singleton() makes', type);
    let instance: unknown;
    return this.#register(key, (_scope, overrides) => {
      instance ??= this.#construct(type, this.#overridesForSingleton(overrides));
      return instance;
    });
  }

  /**
   * Registers a function that is called each time the key is resolved. For an existing value, pass `() => value`. The
   * container never disposes of what the function returns.
   */
  factory<T>(key: Key<T>, make: (resolver: Resolver) => NoInfer<T>): this {
    checkFunction('A factory', make);
    return this.#register(key, (scope, overrides) => {
      if (overrides.size === 0) return make(scope);
      return make({ resolve: (wanted, more = new Map()) => scope.resolve(wanted, new Map([...overrides, ...more])) });
    });
  }

  resolve<T>(key: Key<T>, overrides?: ReadonlyMap<Key, unknown>): T;
  resolve(key: Key, overrides: Overrides = new Map()): unknown {
    if (overrides.has(key)) return overrides.get(key);
    const isCycle = this.#resolving.includes(key);
    this.#resolving.push(key);
    try {
      if (this.#isDisposed) this.#fail('the container has been disposed of. Make a new one');
      if (isCycle) this.#fail('it is a cycle. Move what they share into another class');
      const provider = this.#providerOf(key);
      if (!provider && (this.#isStrict || typeof key !== 'function')) {
        this.#fail('it is not registered. Register it first');
      }
      return provider ? provider(this, overrides) : this.#construct(key as Class, overrides);
    } finally {
      this.#resolving.pop();
    }
  }

  /** Creates a child container. It inherits this container's registrations, and its own do not affect the parent. */
  createChild(): Container {
    if (this.#isDisposed) throw new TypeError('A container that was disposed of has no children. Make a new one.');
    const child = new Container({ strict: this.#isStrict });
    child.#parent = this;
    this.#children.add(child);
    return child;
  }

  /**
   * Disposes of the child containers, and then of the objects that this container constructed, newest first, by calling
   * their `[Symbol.dispose]` or `dispose` method. After that, `resolve` throws. A child container keeps its objects
   * alive until then. A root container holds them weakly, and skips any that were garbage collected.
   */
  dispose(): void {
    this.#isDisposed = true;
    if (this.#parent) this.#parent.#children.delete(this);
    this.#made.dispose([...this.#children].reverse());
  }

  #register(key: Key, provider: Provider): this {
    if (!isObject(key)) throw wrongUse('A key', key, 'Give a class or a Token.');
    this.#providers.set(key, provider);
    return this;
  }

  #providerOf(key: Key): Provider | undefined {
    const own = this.#providers.get(key);
    return own ?? (this.#parent ? this.#parent.#providerOf(key) : undefined);
  }

  /**
   * A singleton outlives the first caller to resolve it, so it only uses an override if the key is not registered and
   * the value is not short-lived.
   */
  #overridesForSingleton(overrides: Overrides): Overrides {
    const isLongLived = (value: unknown) => !isObject(value) || !shortLived.has(value);
    return new Map([...overrides].filter(([key, value]) => isLongLived(value) && !this.#providerOf(key)));
  }

  #construct(type: Class, overrides: Overrides): unknown {
    const { inject = [] } = type;
    if (inject.length < type.length) this.#fail(`it takes ${type.length} arguments. List them in \`static inject\``);
    const made = new type(...(inject.map((key) => this.resolve(key, overrides)) as never[]));
    // An app's own container is seldom disposed of, so it must not keep every view model that it has ever made.
    this.#made.add(made, this.#parent ? 'strongly' : 'weakly');
    return made;
  }

  #fail(problem: string): never {
    // A key in `static inject` can be undefined if there is a circular import.
    const path = this.#resolving.map((key: Key | undefined) => key?.name ?? 'undefined').join(' → ');
    throw new TypeError(`Cannot resolve ${path}: ${problem}.`);
  }
}
