import { hasDocument, whenParsed } from '../platform/document.js';
import { noDocument, PopupError } from '../shared/errors.js';
import type { AppPopup } from './elements/app-popup.js';
import { pageHost } from './host/page-host.js';

/** Set by the entry points that register the tags at first use. */
let registerTags: (() => void) | undefined;

export function registerTagsOnDemand(register: () => void): void {
  registerTags = register;
}

/** Runs `show` as soon as the document has been parsed and the tags are registered. Any error becomes a rejection. */
export function whenReadyToShow<T>(show: () => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    if (!hasDocument()) throw noDocument();
    whenParsed(() => {
      try {
        if (!pageHost.tags) registerTags?.();
        if (!pageHost.tags) throw tagsNotDefined();
        show().then(resolve, reject);
      } catch (error) {
        reject(error);
      }
    });
  });
}

function tagsNotDefined(): PopupError {
  return new PopupError('not-found', 'No popup tag is defined. Import "awaitable-popup" or call definePopupElements.');
}

/** Creates a popup for content that has none of its own. Call it inside `whenReadyToShow`. */
export function createPopup<T = unknown>(): AppPopup<T> {
  return document.createElement(pageHost.tags?.popup ?? '') as AppPopup<T>;
}
