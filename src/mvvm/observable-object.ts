import { noteBusyAssigned } from './busy.js';
import { checkFunction } from './checks.js';
import { safeFireAndForget } from './safe.js';

/** A change, as {@link watchChanges} reports it. */
export interface Change<Item = unknown> {
  /** The property that changed. For a list it is `items`. */
  name: PropertyKey | undefined;
  /** The property's previous value. It is `undefined` if the change was not an assignment. */
  oldValue: unknown;
  /** The items that were added to the list, or to the list that the property holds. */
  added: readonly Item[];
  /** The items that were removed from that list. */
  removed: readonly Item[];
}

type Listener = (change: Change) => unknown;

// This is not a private field, because that would be on the proxy's target, while the methods run on the proxy.
const listeners = new WeakMap<object, Set<Listener>>();

/** @internal Marks lists and commands, whose changes count as changes of the property that holds them. */
export const notifiesOwner = Symbol();

/** Calls `run` after each change, for as long as `owner` lives. */
function listenWeakly<O extends object>(
  source: ObservableObject,
  owner: O,
  run: (owner: O, change: Change) => void,
): () => void {
  const ref = new WeakRef(owner);
  const unsubscribe = addChangeListener(source, (change) => {
    const alive = ref.deref();
    if (alive) run(alive, change);
    else unsubscribe();
  });
  return unsubscribe;
}

/** This is a separate function so that the listener's closure holds nothing that would keep the owner alive. */
function forward(part: ObservableObject, owner: ObservableObject, property: PropertyKey): () => void {
  return listenWeakly(part, owner, (alive, { added, removed }) => alive.notify(property, { added, removed }));
}

/** An object that tells its subscribers when a property is assigned a new value. Plain fields are enough. */
export class ObservableObject {
  constructor() {
    const stopForwarding = new Map<PropertyKey, (() => void) | undefined>();
    const proxy: this = new Proxy(this, {
      defineProperty(target, property, descriptor) {
        const old: unknown = Reflect.get(target, property);
        const value: unknown = descriptor.value;
        const isDefined = Reflect.defineProperty(target, property, descriptor);
        if (property === 'isBusy') noteBusyAssigned(proxy, value);
        if (isDefined && !Object.is(old, value)) {
          stopForwarding.get(property)?.();
          stopForwarding.set(
            property,
            value instanceof ObservableObject && notifiesOwner in value ? forward(value, proxy, property) : undefined,
          );
          proxy.notify(property, { oldValue: old });
        }
        return isDefined;
      },
    });
    listeners.set(proxy, new Set());
    return proxy;
  }

  /** Keeps Vue from wrapping the object in a proxy of its own, through which private fields cannot be reached. */
  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }

  /**
   * Calls `run` now, and after each change with the name of the changed property. Returns a function that unsubscribes.
   * This method makes the object a Svelte store.
   */
  subscribe(run: (value: this, property?: PropertyKey) => void): () => void {
    checkFunction('A subscriber', run);
    run(this);
    return addChangeListener(this, ({ name }) => {
      run(this, name);
    });
  }

  /**
   * Calls `run` after each change until `owner` is garbage collected. The subscription does not keep `owner` alive, so
   * `run` must use its argument and not capture `owner`.
   */
  subscribeWeak<O extends object>(owner: O, run: (owner: O, property?: PropertyKey) => void): () => void {
    checkFunction('A subscriber', run);
    return listenWeakly(this, owner, (alive, { name }) => run(alive, name));
  }

  /** Notifies subscribers of a change that cannot be detected, such as one to a private field or inside an array. */
  notify(property?: PropertyKey): void;
  /** @internal */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- users see only the first
  notify(property: PropertyKey, details: Partial<Change>): void;
  notify(property?: PropertyKey, details?: Partial<Change>): void {
    const all = listeners.get(this);
    if (!all?.size) return;
    const change: Change = { name: property, oldValue: undefined, added: [], removed: [], ...details };
    for (const listener of [...all]) {
      // An earlier listener may have unsubscribed this one.
      if (all.has(listener)) safeFireAndForget(() => listener(change));
    }
  }
}

/** @internal */
export function addChangeListener(source: ObservableObject, listener: Listener): () => void {
  listeners.get(source)?.add(listener);
  return () => void listeners.get(source)?.delete(listener);
}
