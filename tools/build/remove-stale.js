import { readdirSync, rmSync, statSync } from 'node:fs';
import { resolve } from 'node:path';

/** Deletes every file in `folder` that is not among `wanted`. */
export function removeStale(folder, wanted) {
  const keep = new Set(wanted.map((path) => resolve(path)));
  for (const name of readdirSync(folder, { recursive: true })) {
    const path = resolve(folder, name);
    if (!keep.has(path) && statSync(path, { throwIfNoEntry: false })?.isFile()) rmSync(path, { force: true });
  }
}
