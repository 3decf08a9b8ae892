import { readdirSync, watch } from 'node:fs';
import { join } from 'node:path';

/**
 * Resolves when anything under `root` next changes.
 * It watches folders: on Linux a watch on a file, as Rollup's is, goes deaf once an editor or git replaces that file.
 */
export async function nextChange(root) {
  const watchers = [];
  await new Promise((resolve) => {
    function watchFolder(folder) {
      try {
        watchers.push(watch(folder, resolve));
        for (const entry of readdirSync(folder, { withFileTypes: true })) {
          if (entry.isDirectory()) watchFolder(join(folder, entry.name));
        }
      } catch (error) {
        // A folder that has just gone is a change, which the watch on its parent reports.
        if (error.code !== 'ENOENT' || folder === root) throw error;
      }
    }
    watchFolder(root);
  }).finally(() => watchers.forEach((watcher) => watcher.close()));
}
