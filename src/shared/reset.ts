import { attempt } from '../platform/report.js';

const undos = new Set<() => void>();

/** Has `resetPopups()` call `undo`, once. So it reaches what an app has used, and imports nothing that it has not. */
export function onReset(undo: () => void): () => void {
  undos.add(undo);
  return () => undos.delete(undo);
}

export function runResets(): void {
  const due = [...undos];
  undos.clear();
  due.forEach(attempt);
}
