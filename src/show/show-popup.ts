import type { TemplateResult } from 'lit';
import { hasDocument, whenParsed } from '../document.js';
import { PopupError } from '../errors.js';
import { stage } from '../host/stage.js';
import type { PopupOutcome } from '../outcome.js';
import type { AppPopup } from '../popup/app-popup.js';
import { isPopup } from '../popup/closest-popup.js';
import type { PopupOptions } from '../popup/options.js';
import { isNode } from '../tree.js';
import { checkContent, fillWith, isTemplate, type PopupContent } from './content.js';
import { lookUp } from './look-up.js';

/** A popup, the id of a popup or `<template>`, or content for a temporary popup. */
export type PopupSource<T = unknown> =
  AppPopup<T> | PopupContent<T> | string | (Node & { showAsync?: never }) | TemplateResult;

/** A node can be in one place only, so it keeps its temporary popup, and showing it twice is one showing. */
const homes = new WeakMap<Node, AppPopup>();

function show(source: unknown, options: PopupOptions | undefined): Promise<PopupOutcome> {
  if (!stage.tags) {
    throw new PopupError('not-found', 'No popup tag is defined. Import "awaitable-popup" or call definePopupElements.');
  }
  const content = typeof source === 'string' ? lookUp(source) : source;
  const node = isNode(content) && content.nodeType !== 11 && !isTemplate(content) ? content : undefined;
  if (node) {
    customElements.upgrade(node);
    if (isPopup(node)) return node.showAsync(options);
  }

  const popup = ((node && homes.get(node)) ?? document.createElement(stage.tags.popup)) as AppPopup;
  checkContent(content, popup);
  if (node) homes.set(node, popup);
  return popup.showAsync(
    options,
    fillWith(content, popup, (result) => popup.dismiss(result)),
  );
}

/**
 * Shows a popup, and resolves with the outcome as soon as it is decided. By then the page is unlocked and focus is
 * back. It rejects with a {@link PopupError} for misuse, and with the cause if `signal` aborts or the content throws.
 *
 * @example
 * const { result, isLightDismissed } = await showPopupAsync('sure');
 */
export function showPopupAsync<T = unknown>(
  source: PopupSource<T>,
  options?: PopupOptions<T>,
): Promise<PopupOutcome<T>> {
  return new Promise((resolve, reject) => {
    if (!hasDocument()) {
      throw new PopupError(
        'no-dom',
        'There is no document to show a popup in. Call this in the browser, not on a server.',
      );
    }
    whenParsed(
      () =>
        void new Promise<PopupOutcome<T>>((start) =>
          start(show(source, options as PopupOptions) as Promise<PopupOutcome<T>>),
        ).then(resolve, reject),
    );
  });
}
