import type { TemplateResult } from 'lit';
import { hasDocument, whenParsed } from '../platform/document.js';
import { checkOptions, showingOptionNames } from '../shared/check-options.js';
import { checkContent, fillWith, isSingleNode, type PopupContent } from '../shared/content.js';
import { noDocument, PopupError } from '../shared/errors.js';
import type { PopupOptions } from '../shared/options.js';
import type { PopupOutcome } from '../shared/outcome.js';
import type { AppPopup } from './elements/app-popup.js';
import { isPopup } from './elements/closest-popup.js';
import { pageHost } from './host/page-host.js';
import { lookUp } from './look-up.js';

/** A popup, the id of a popup or `<template>`, or content for a temporary popup. */
export type PopupSource<T = unknown> =
  AppPopup<T> | PopupContent<T> | string | (Node & { showAsync?: never }) | TemplateResult;

/** A node can be in one place only, so it keeps its temporary popup, and showing it twice is one showing. */
const temporaryPopups = new WeakMap<Node, HTMLElement>();

function show<T>(source: unknown, options: PopupOptions<T> | undefined): Promise<PopupOutcome<T>> {
  if (!pageHost.tags) {
    throw new PopupError('not-found', 'No popup tag is defined. Import "awaitable-popup" or call definePopupElements.');
  }
  const content = typeof source === 'string' ? lookUp(source) : source;
  const node = isSingleNode(content) ? content : undefined;
  if (node) {
    customElements.upgrade(node);
    if (isPopup<T>(node)) return node.showAsync(options);
  }

  const popup = ((node && temporaryPopups.get(node)) ?? document.createElement(pageHost.tags.popup)) as AppPopup<T>;
  checkContent(content, popup);
  checkOptions('A popup', options, showingOptionNames());
  if (node) temporaryPopups.set(node, popup);
  return popup.showAsync(
    options,
    fillWith(content, popup, (result?: T) => popup.dismiss(result)),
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
    if (!hasDocument()) throw noDocument();
    whenParsed(() => {
      try {
        show(source, options).then(resolve, reject);
      } catch (error) {
        reject(error);
      }
    });
  });
}
