import { definedIn } from '../shared/check-options.js';
import { DefaultsStore } from '../shared/defaults-store.js';
import { describe, warn } from '../shared/errors.js';

import type { ToastContent } from './content.js';
import type { ToastDefaults } from './options.js';
import { checkToastOptions, sharedToastOptionNames } from './read-options.js';
import type { ToastRequest } from './read-settings.js';
import { ranks } from './toast-queue.js';

/** How many toasts show in each place, unless the app sets a `limit`. */
const defaultLimit = 3;

function checkDefaults(options: ToastDefaults): ToastDefaults {
  const defaults = checkToastOptions('setToastDefaults', options, [
    ...sharedToastOptionNames,
    'limit',
    'order',
    'expand',
  ]);
  const refuse = (name: 'limit' | 'order' | 'expand', expected: string) => {
    warn(`${name} cannot be ${describe(defaults[name])}, so the default applies. Give ${expected}.`);
    defaults[name] = undefined;
  };
  const { limit = defaultLimit, order = 'urgency', expand = false } = defaults;
  if (!(limit >= 1)) refuse('limit', 'a number, from 1');
  if (!['urgency', 'arrival'].includes(order)) refuse('order', 'urgency or arrival');
  if (typeof expand !== 'boolean') refuse('expand', 'true or false');
  return definedIn(defaults);
}

const toastDefaults = /* @__PURE__ */ new DefaultsStore('toastDefaults', checkDefaults);

/** Adds defaults, and returns a function that removes them. */
export function addToastDefaults(options: ToastDefaults): () => void {
  return toastDefaults.add(options);
}

export function toastLimit(): number {
  return Math.floor(toastDefaults.merged().limit ?? defaultLimit);
}

/** How urgent a toast is, as one of `ranks`. */
export function rankOf({ request, buttons }: ToastContent): number {
  if (toastDefaults.merged().order === 'arrival' || request.progress) return ranks.plain;
  if (request.icon === 'error') return ranks.error;
  return buttons.length > 0 ? ranks.buttons : ranks.plain;
}

export function isAlwaysExpanded(): boolean {
  return toastDefaults.merged().expand === true;
}

/** A request, with the app's defaults for the options that it does not give. */
export function withToastDefaults(request: ToastRequest): ToastRequest {
  return toastDefaults.merged(request);
}
