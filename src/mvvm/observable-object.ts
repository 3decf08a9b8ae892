import { noteBusyAssigned } from './busy.js';
import { checkFunction } from './checks.js';
import { safeFireAndForget } from './safe.js';

/** What {@link watchChanges} tells. */
export interface Change<Item = unknown> {
  /** The property that changed. For a list it is `items`. */
  name: PropertyKey | undefined;
  /** What the property held before it was assigned. `undefined` for a change that was no assignment. */
  oldValue: unknown;
  /** The items that the list, or the list that the property holds, has gained. */
  added: readonly Item[];
  /** The items that it has lost. */
  removed: readonly Item[];
}

type Listener = (change: Change) => unknown;

// Outside the class: its private fields would be on the object behind the proxy, out of the methods' reach.
const listeners = new WeakMap<object, Set<Listener>>();

/** @internal Marks lists and commands, whose changes count as changes of the property that holds them. */
export const isPart = Symbol();

/** Calls `run` after each change, for as long as `owner` lives. */
function listenWeakly<O extends object>(
  source: ObservableObject,
  owner: O,
  run: (owner: O, change: Change) => void,
): () => void {
  const ref = new WeakRef(owner);
  const undo = addChangeListener(source, (change) => {
    const alive = ref.deref();
    if (alive) run(alive, change);
    else undo();
  });
  return undo;
}

/** On its own, so that the listener closes over nothing that would keep the owner alive. */
function forward(part: ObservableObject, owner: ObservableObject, property: PropertyKey): () => void {
  return listenWeakly(part, owner, (alive, { added, removed }) => alive.notify(property, { added, removed }));
}

/** An object that tells its subscribers when a property is assigned a new value. Plain fields are enough. */
export class ObservableObject {
  constructor() {
    const forwards = new Map<PropertyKey, (() => void) | undefined>();
    const proxy: this = new Proxy(this, {
      defineProperty(target, property, descriptor) {
        const old: unknown = Reflect.get(target, property);
        const value: unknown = descriptor.value;
        const isDone = Reflect.defineProperty(target, property, descriptor);
        if (property === 'isBusy') noteBusyAssigned(proxy, value);
        if (isDone && !Object.is(old, value)) {
          forwards.get(property)?.();
          forwards.set(
            property,
            value instanceof ObservableObject && isPart in value ? forward(value, proxy, property) : undefined,
          );
          proxy.notify(property, { oldValue: old });
        }
        return isDone;
      },
    });
    listeners.set(proxy, new Set());
    return proxy;
  }

  /** Keeps Vue from wrapping the object in a proxy of its own, through which private fields cannot be reached. */
  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }

  /** Calls `run` now and after each change, with the changed property's name. Gives back the undo. It is a Svelte store. */
  subscribe(run: (value: this, property?: PropertyKey) => void): () => void {
    checkFunction('A subscriber', run);
    run(this);
    return addChangeListener(this, ({ name }) => {
      run(this, name);
    });
  }

  /** Calls `run` after each change for as long as `owner` lives, without keeping it alive. `run` must not close over it. */
  subscribeWeak<O extends object>(owner: O, run: (owner: O, property?: PropertyKey) => void): () => void {
    checkFunction('A subscriber', run);
    return listenWeakly(this, owner, (alive, { name }) => run(alive, name));
  }

  /** Announces a change that no assignment shows, such as one to a private field or inside an array. */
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
