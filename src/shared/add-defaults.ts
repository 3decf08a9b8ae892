import { defaultsCalls, type DefaultsCall, type DefaultsName } from './defaults-calls.js';
import { onReset } from './reset.js';

/** Adds one call's defaults, and returns a function that removes them. `resetPopups()` removes them too. */
export function addDefaults(name: DefaultsName, call: DefaultsCall<unknown>): () => void {
  const calls = defaultsCalls(name);
  const remove = () => void calls.delete(call);
  calls.add(call);
  onReset(remove);
  return remove;
}
