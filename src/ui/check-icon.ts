// This file needs no DOM, so the fake services can use it to reject the same input as the real ones.

import { isNode } from '../platform/dom/nodes.js';
import { isObject } from '../platform/is-object.js';
import { describe, PopupError, warn } from '../shared/errors.js';

const iconNames = ['info', 'success', 'warning', 'error', 'question'] as const;

export type IconName = (typeof iconNames)[number];

export function isIconName(value: unknown): value is IconName {
  return iconNames.some((name) => name === value);
}

/** Returns whether there is an icon to draw. `onUnknown` says what to do if the value is not a valid icon. */
export function checkIcon(icon: unknown, onUnknown: 'throw' | 'warn'): boolean {
  if (!icon) return false;
  // This is the mark that Lit's `isTemplateResult` looks for. Importing that function would import Lit.
  const isTemplate = isObject(icon) && '_$litType$' in icon;
  if (isIconName(icon) || isNode(icon) || isTemplate) return true;
  const message = `${describe(icon)} is no icon. Give one of ${iconNames.join(', ')}, or a node or template.`;
  if (onUnknown === 'throw') throw new PopupError('bad-source', message);
  warn(message);
  return false;
}
