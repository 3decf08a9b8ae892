import { describe, warn } from '../shared/errors.js';
import type { ToastRequest } from './content.js';
import type { ToastDefaults } from './options.js';
import { checkToastOptions, sharedToastOptionNames } from './read-options.js';

const usualLimit = 3;

/** One for each call that has not been undone, oldest first. */
const layers = new Set<ToastDefaults>();

/** Adds defaults, and gives back the undo. */
export function addToastDefaults(options: ToastDefaults): () => void {
  const layer = checkToastOptions('setToastDefaults', options, [...sharedToastOptionNames, 'limit']);
  if (layer.limit !== undefined && !(layer.limit >= 1)) {
    warn(`limit cannot be ${describe(layer.limit)}, so the default applies. Give a number, from 1.`);
    delete layer.limit;
  }
  layers.add(layer);
  return () => void layers.delete(layer);
}

export function toastLimit(): number {
  return Math.floor([...layers].findLast(({ limit }) => limit)?.limit ?? usualLimit);
}

/** A request, with the defaults for what it does not say. */
export function withToastDefaults(request: ToastRequest): ToastRequest {
  return [...layers, request].reduce<ToastRequest>(
    (merged, layer) => ({
      ...merged,
      ...layer,
      classes: layer.classes ? { ...merged.classes, ...layer.classes } : merged.classes,
    }),
    {},
  );
}
