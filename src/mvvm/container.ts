import { isObject } from '../platform/is-object.js';
import { checkClass, checkFunction, wrongUse } from './checks.js';
import { Disposables } from './disposal.js';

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

/**
 * The type for a `static inject` that the compiler checks against the constructor.
 *
 * @example
 * static inject: Inject<typeof SaveViewModel> = [FileStore, PopupService];
 */
export type Inject<C> = C extends abstract new (...args: infer Arguments) => unknown
  ? {
      // Any class has a `name`, and so would pass for a token, if it were not for its `prototype`.
      readonly [Index in keyof Arguments]:
        (Token<Arguments[Index]> & { prototype?: never }) | (abstract new (...args: never[]) => Arguments[Index]);
    }
  : never;

/** Makes view models. Implement it to let another container take over. */
export interface Resolver {
  /** `overrides` stand in for dependencies, however deep. A resolver may ignore them. */
  resolve<T>(key: Key<T>, overrides?: ReadonlyMap<Key, unknown>): T;
}

type Overrides = ReadonlyMap<Key, unknown>;

/** Gives a key's value to `scope`, which is the container that has the registration or one of its children. */
type Provider = (scope: Container, overrides: Overrides) => unknown;

/** @internal Services that end with one popup, which a singleton must not keep. */
export const shortLived = new WeakSet();

/** Constructor injection from `static inject`, with no decorators or reflection. */
export class Container implements Resolver {
  readonly #providers = new Map<Key, Provider>();
  readonly #path: Key[] = [];
  readonly #isStrict: boolean;
  readonly #children = new Set<Container>();
  readonly #made = new Disposables();
  #parent: Container | undefined;
  #isDisposed = false;

  /** Unless `strict`, a class that is not registered is made afresh each time. */
  constructor({ strict = false } = {}) {
    this.#isStrict = strict;
  }

  /** Makes a new object each time. */
  transient<T>(type: Class<T>): this;
  transient<T>(key: Key<T>, type: Class<NoInfer<T>>): this;
  transient(key: Key, type = key as Class): this {
    checkClass('What transient() makes', type);
    return this.#register(key, (scope, overrides) => scope.#construct(type, overrides));
  }

  /** Makes one object, when it is first asked for. The container's children share it. */
  singleton<T>(type: Class<T>): this;
  singleton<T>(key: Key<T>, type: Class<NoInfer<T>>): this;
  singleton(key: Key, type = key as Class): this {
    checkClass('What singleton() makes', type);
    let instance: unknown;
    return this.#register(key, (_scope, overrides) => {
      instance ??= this.#construct(type, this.#lasting(overrides));
      return instance;
    });
  }

  /** Calls `make` each time. For a value that exists already, give `() => value`. What it gives is never disposed of. */
  factory<T>(key: Key<T>, make: (resolver: Resolver) => NoInfer<T>): this {
    checkFunction('A factory', make);
    return this.#register(key, (scope, overrides) => {
      if (overrides.size === 0) return make(scope);
      return make({ resolve: (wanted, more = new Map()) => scope.resolve(wanted, new Map([...overrides, ...more])) });
    });
  }

  resolve<T>(key: Key<T>, overrides: ReadonlyMap<Key, unknown> = new Map()): T {
    if (overrides.has(key)) return overrides.get(key) as T;
    const isCycle = this.#path.includes(key);
    this.#path.push(key);
    try {
      if (this.#isDisposed) this.#fail('the container has been disposed of. Make a new one');
      if (isCycle) this.#fail('it is a cycle. Move what they share into another class');
      const provider = this.#providerOf(key);
      if (!provider && (this.#isStrict || typeof key !== 'function')) {
        this.#fail('it is not registered. Register it first');
      }
      return (provider ? provider(this, overrides) : this.#construct(key as Class, overrides)) as T;
    } finally {
      this.#path.pop();
    }
  }

  /** Makes a scope. It has this container's registrations, and what is registered in it stays in it. */
  createChild(): Container {
    if (this.#isDisposed) throw new TypeError('A container that was disposed of has no children. Make a new one.');
    const child = new Container({ strict: this.#isStrict });
    child.#parent = this;
    this.#children.add(child);
    return child;
  }

  /**
   * Disposes of its children, and then of the objects that it has constructed, newest first, by their
   * `[Symbol.dispose]` or `dispose` method. After that it resolves nothing. A child keeps those objects until then;
   * a container with no parent lets the unused ones be collected, and so passes them over.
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

  /** A singleton outlives whoever asks first, so it takes an override only where nothing is registered. */
  #lasting(overrides: Overrides): Overrides {
    const lasts = (value: unknown) => !isObject(value) || !shortLived.has(value);
    return new Map([...overrides].filter(([key, value]) => lasts(value) && !this.#providerOf(key)));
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
    // A key is undefined when modules import each other.
    throw new TypeError(
      `Cannot resolve ${this.#path.map((key: Key | undefined) => key?.name ?? 'undefined').join(' → ')}: ${problem}.`,
    );
  }
}
