// Each function here is a constant that a production build drops, with its chunk, unless the app uses it.

import type * as core from '../core/exports.js';
import type * as dialogs from '../dialogs/exports.js';
import { interceptConfirmsWith } from '../html/intercept-confirms.js';
import type { ConfirmOptions } from '../html/question.js';
import type * as menus from '../menu/exports.js';
import { hasDocument } from '../platform/document.js';
import { unmasked } from '../platform/dom/unmasked.js';
import { outcomeOf } from '../shared/outcome.js';
import { findPageWide } from '../shared/page-wide.js';
import { callLater } from './call-later.js';
import { Chunk } from './chunk.js';
import { chunksForPopup as needs, coreChunk, featureChunks, popupCalls as queue } from './popup-calls.js';
import { startTask } from './start-task.js';

export const confirmChunk = /* @__PURE__ */ new Chunk(() => import('../dialogs/confirm.js'));
const askChunk = /* @__PURE__ */ new Chunk(() => import('../dialogs/ask.js'));
const formChunk = /* @__PURE__ */ new Chunk(() => import('../dialogs/form.js'));
const chooseChunk = /* @__PURE__ */ new Chunk(() => import('../dialogs/choose.js'));
const loaderChunk = /* @__PURE__ */ new Chunk(() => import('../loader/loader.js'));

/** Every chunk that a popup can need. */
export function allPopupChunks(): Chunk[] {
  return [coreChunk, confirmChunk, askChunk, formChunk, chooseChunk, loaderChunk, ...Object.values(featureChunks)];
}

/** The popup that an id names, for its attributes. The real function reports an id that names nothing. */
function findDeclared(source: unknown): unknown {
  if (typeof source !== 'string' || !hasDocument()) return source;
  return unmasked(document).getElementById(source.trim().replace(/^#/, ''));
}

/** Shows a popup, and resolves with the outcome. It loads the core, and the features that the popup asks for. */
export const showPopupAsync: typeof core.showPopupAsync = /* @__PURE__ */ callLater({
  chunk: coreChunk,
  name: 'showPopupAsync',
  queue,
  needs: (options, source) => needs(options, findDeclared(source)),
  closedResult: /* @__PURE__ */ outcomeOf('close'),
});

/** Tells the user something, and resolves when they have seen it. */
export const alertAsync: typeof dialogs.alertAsync = /* @__PURE__ */ callLater({
  chunk: confirmChunk,
  name: 'alertAsync',
  queue,
  needs,
  closedResult: undefined,
});

/** Asks a yes-or-no question. */
export const confirmAsync: typeof dialogs.confirmAsync = /* @__PURE__ */ callLater({
  chunk: confirmChunk,
  name: 'confirmAsync',
  queue,
  needs,
  closedResult: false,
});

/** Asks a question that has buttons of your own. */
export const askAsync: typeof dialogs.askAsync = /* @__PURE__ */ callLater({
  chunk: askChunk,
  name: 'askAsync',
  queue,
  optionsAt: 2,
  needs,
  closedResult: null,
});

/** Asks for one value. */
export const promptAsync: typeof dialogs.promptAsync = /* @__PURE__ */ callLater({
  chunk: formChunk,
  name: 'promptAsync',
  queue,
  needs,
  closedResult: null,
});

/** Asks for several values. */
export const formAsync: typeof dialogs.formAsync = /* @__PURE__ */ callLater({
  chunk: formChunk,
  name: 'formAsync',
  queue,
  optionsAt: 2,
  needs,
  closedResult: null,
});

/** Asks the user to choose from a list. */
export const chooseAsync: typeof dialogs.chooseAsync = /* @__PURE__ */ callLater({
  chunk: chooseChunk,
  name: 'chooseAsync',
  queue,
  optionsAt: 2,
  needs,
  closedResult: null,
});

/** Shows a menu beside whatever opened it. */
export const menuAsync: typeof menus.menuAsync = /* @__PURE__ */ callLater({
  chunk: featureChunks.menu,
  name: 'menuAsync',
  queue,
  needs,
  closedResult: null,
});

/** Starts a task immediately, and shows a loader over the page if it takes a while. Settles as the task does. */
export const withLoaderAsync: typeof dialogs.withLoaderAsync = (task, options) =>
  startTask(task, options, {
    queue,
    chunks: [loaderChunk, ...needs(options)],
    showsResult: false,
    show: (work, given) => loaderChunk.exports.withLoaderAsync(work, given),
  });

/** Ends every popup with the reason `close`, including those whose code is still loading. */
export function dismissAll(): void {
  queue.closeAll();
  findPageWide('pageHost')?.dismissAll();
}

/** Answers htmx's `hx-confirm` and Turbo's `data-turbo-confirm` with `confirmAsync`. Returns a function that undoes it. */
export function interceptConfirms(options?: ConfirmOptions): () => void {
  return interceptConfirmsWith(confirmAsync, options);
}
