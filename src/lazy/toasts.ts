import { addDefaults } from '../shared/add-defaults.js';
import { outcomeOf } from '../shared/outcome.js';
import { findPageWide } from '../shared/page-wide.js';
import type * as toasts from '../toast/exports.js';
import { callLater } from './call-later.js';
import { CallQueue } from './call-queue.js';
import { Chunk } from './chunk.js';
import { startTask } from './start-task.js';

export const toastChunk = /* @__PURE__ */ new Chunk(() => import('../toast/exports.js'));
export const toastCalls = /* @__PURE__ */ new CallQueue({ blocksOpener: false });

/** Shows a short message that does not block the page, and resolves with the outcome when it closes. */
export const toastAsync: typeof toasts.toastAsync = /* @__PURE__ */ callLater({
  chunk: toastChunk,
  name: 'toastAsync',
  queue: toastCalls,
  closedResult: /* @__PURE__ */ outcomeOf('close'),
});

/** Starts a task immediately, and shows a toast if it takes a while. Settles as soon as the task does. */
export const withToastAsync: typeof toasts.withToastAsync = (task, options) =>
  startTask(task, options, {
    queue: toastCalls,
    chunks: [toastChunk],
    showsResult: true,
    show: (work, given) => toastChunk.exports.withToastAsync(work, given),
  });

/** Ends every toast with the reason `close`, including those whose code is still loading. */
export function dismissToasts(): void {
  toastCalls.closeAll();
  findPageWide('toaster')?.dismissAll();
}

/** Sets default options for later toasts, which are checked when toasts have loaded. Returns a function that undoes it. */
export function setToastDefaults(options: toasts.ToastDefaults): () => void {
  if (toastChunk.isLoaded) return toastChunk.exports.setToastDefaults(options);
  return addDefaults('toastDefaults', { given: options });
}
