import type { TemplateResult } from 'lit';
import { checkOptions, showingOptionNames } from '../shared/check-options.js';
import { checkContent, fillWith, isSingleNode, type PopupContent } from '../shared/content.js';
import type { PopupOptions } from '../shared/options.js';
import type { PopupOutcome } from '../shared/outcome.js';
import { createPopup, whenReadyToShow } from './create-popup.js';
import type { AppPopup } from './elements/app-popup.js';
import { isPopup } from './elements/closest-popup.js';
import { lookUp } from './look-up.js';

/** A popup, the id of a popup or `<template>`, or content for a temporary popup. */
export type PopupSource<T = unknown> =
  AppPopup<T> | PopupContent<T> | string | (Node & { showAsync?: never }) | TemplateResult;

/** A node can only be in one place, so it keeps its temporary popup. Showing it again joins the first showing. */
const temporaryPopups = new WeakMap<Node, HTMLElement>();

function show<T>(source: unknown, options: PopupOptions<T> | undefined): Promise<PopupOutcome<T>> {
  const content = typeof source === 'string' ? lookUp(source) : source;
  const node = isSingleNode(content) ? content : undefined;
  if (node) {
    customElements.upgrade(node);
    if (isPopup<T>(node)) return node.showAsync(options);
  }

  const earlier = node && temporaryPopups.get(node);
  const popup = earlier && isPopup<T>(earlier) ? earlier : createPopup<T>();
  checkContent(content, popup);
  checkOptions('A popup', options, showingOptionNames());
  if (node) temporaryPopups.set(node, popup);
  const fill = fillWith(content, popup, (result?: T) => popup.dismiss(result));
  return popup.showAsync(options, fill);
}

/**
 * Shows a popup, and resolves with the outcome as soon as it is decided. By then the page is usable and focus is
 * back. It rejects with a {@link PopupError} for misuse, and with the cause if `signal` aborts or the content throws.
 *
 * @example
 * const { result, isLightDismissed } = await showPopupAsync('sure');
 */
export function showPopupAsync<T = unknown>(
  source: PopupSource<T>,
  options?: PopupOptions<T>,
): Promise<PopupOutcome<T>> {
  return whenReadyToShow(() => show(source, options));
}
