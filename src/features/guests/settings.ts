import { hasDocument } from '../../platform/document.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import type { SettingReaders } from '../../shared/settings/readers.js';

function readSelector(_: string, value: unknown): string | undefined {
  try {
    const selector = String(value);
    // The fake services have no document to try it on.
    if (hasDocument()) unmasked(document).createDocumentFragment().querySelector(selector);
    return selector;
  } catch {
    return undefined;
  }
}

export const guestsReaders: SettingReaders = { guests: { read: readSelector, expected: 'a list of CSS selectors' } };
