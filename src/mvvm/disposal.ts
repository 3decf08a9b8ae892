import { isObject } from '../platform/is-object.js';

/** Not every browser has `Symbol.dispose`. */
const symbols: SymbolConstructor & { dispose?: symbol } = Symbol;

/** Returns a function that calls the value's `[Symbol.dispose]` or `dispose` method, if it has one. */
function disposerOf(value: unknown): (() => void) | undefined {
  if (!isObject(value)) return undefined;
  for (const name of [symbols.dispose ?? 'dispose', 'dispose']) {
    const method: unknown = Reflect.get(value, name);
    if (typeof method === 'function') return () => void method.call(value);
  }
  return undefined;
}

/** @internal The objects that a container has to dispose of. */
export class Disposables {
  readonly #held = new Set<{ deref(): unknown }>();
  readonly #collected = new FinalizationRegistry<WeakRef<object>>((ref) => this.#held.delete(ref));

  /** Remembers a value if it can be disposed of, and ignores it otherwise. */
  add(value: unknown, hold: 'strongly' | 'weakly'): void {
    if (!isObject(value) || !disposerOf(value)) return;
    if (hold === 'strongly') {
      this.#held.add({ deref: () => value });
      return;
    }
    const ref = new WeakRef(value);
    this.#held.add(ref);
    this.#collected.register(value, ref);
  }

  /** Disposes of `first`, and then of the added values, newest first. Errors are collected and thrown at the end. */
  dispose(first: unknown[]): void {
    const values = [...first, ...[...this.#held].reverse().map((ref) => ref.deref())];
    this.#held.clear();
    const errors: unknown[] = [];
    for (const value of values) {
      try {
        disposerOf(value)?.();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 1) throw new AggregateError(errors, 'Several objects could not be disposed of.');
    if (errors.length === 1) throw errors[0];
  }
}
