import { safeFireAndForget } from './safe.js';

type Listener = (property?: PropertyKey) => void;

// Outside the class: its private fields would be on the object behind the proxy, out of the methods' reach.
const listeners = new WeakMap<object, Set<Listener>>();

/** @internal Marks lists and commands, whose changes count as changes of the property that holds them. */
export const isPart = Symbol();

/** On its own, so that the listener closes over nothing that would keep the owner alive. */
function forward(part: ObservableObject, owner: ObservableObject, property: PropertyKey): () => void {
  return part.subscribeWeak(owner, (alive) => alive.notify(property));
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
        if (isDone && !Object.is(old, value)) {
          forwards.get(property)?.();
          forwards.set(
            property,
            value instanceof ObservableObject && isPart in value ? forward(value, proxy, property) : undefined,
          );
          proxy.notify(property);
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
    run(this);
    return listen(this, (property) => run(this, property));
  }

  /** Calls `run` after each change for as long as `owner` lives, without keeping it alive. `run` must not close over it. */
  subscribeWeak<O extends object>(owner: O, run: (owner: O, property?: PropertyKey) => void): () => void {
    const ref = new WeakRef(owner);
    const undo = listen(this, (property) => {
      const alive = ref.deref();
      if (alive) run(alive, property);
      else undo();
    });
    return undo;
  }

  /** Announces a change that no assignment shows, such as one to a private field or inside an array. */
  notify(property?: PropertyKey): void {
    const all = listeners.get(this);
    if (!all) return;
    for (const listener of [...all]) {
      // An earlier listener may have unsubscribed this one.
      if (all.has(listener)) safeFireAndForget(() => listener(property));
    }
  }
}

function listen(source: ObservableObject, listener: Listener): () => void {
  listeners.get(source)?.add(listener);
  return () => void listeners.get(source)?.delete(listener);
}
