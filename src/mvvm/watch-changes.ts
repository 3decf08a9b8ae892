import { checkFunction, wrongUse } from './checks.js';
import type { ObservableList } from './observable-list.js';
import { addChangeListener, ObservableObject, type Change } from './observable-object.js';

/**
 * Calls `listener` after each change, with what changed. Returns a function that stops watching.
 *
 * @example
 * watchChanges(notes, ({ added, removed }) => console.log(added, removed));
 */
export function watchChanges<T>(source: ObservableList<T>, listener: (change: Change<T>) => unknown): () => void;
export function watchChanges(source: ObservableObject, listener: (change: Change) => unknown): () => void;
export function watchChanges(source: unknown, listener: (change: Change) => unknown): () => void {
  if (!(source instanceof ObservableObject)) {
    throw wrongUse('What watchChanges watches', source, 'Give an ObservableObject, such as a view model or a list.');
  }
  checkFunction('The listener of watchChanges', listener);
  return addChangeListener(source, (change) => listener(change));
}
