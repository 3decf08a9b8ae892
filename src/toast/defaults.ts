import { DefaultsStore } from '../shared/defaults-store.js';
import { describe, warn } from '../shared/errors.js';
import { pageWide } from '../shared/page-wide.js';
import type { ToastRequest } from './content.js';
import type { ToastDefaults } from './options.js';
import { checkToastOptions, sharedToastOptionNames } from './read-options.js';

/** How many toasts show in each place, unless the app sets a `limit`. */
const defaultLimit = 3;

const toastDefaults = pageWide('toastDefaults', () => new DefaultsStore<ToastDefaults>());

/** Adds defaults, and returns a function that removes them. */
export function addToastDefaults(options: ToastDefaults): () => void {
  const defaults = checkToastOptions('setToastDefaults', options, [...sharedToastOptionNames, 'limit']);
  if (defaults.limit !== undefined && !(defaults.limit >= 1)) {
    warn(`limit cannot be ${describe(defaults.limit)}, so the default applies. Give a number, from 1.`);
    delete defaults.limit;
  }
  return toastDefaults.add(defaults);
}

export function toastLimit(): number {
  return Math.floor(toastDefaults.merged().limit ?? defaultLimit);
}

/** A request, with the app's defaults for the options that it does not give. */
export function withToastDefaults(request: ToastRequest): ToastRequest {
  return toastDefaults.merged(request);
}
