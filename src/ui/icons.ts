import { html, nothing, render, type TemplateResult } from 'lit/html.js';
import { isNode } from '../platform/dom/nodes.js';
import { PopupError, warn } from '../shared/errors.js';
import { checkIcon, isIconName, type IconName } from './check-icon.js';
import { richContentOf } from './rich-content.js';

/** The name of a built-in icon, or a detached node, a `<template>` or a Lit template. */
export type PopupIcon = 'info' | 'success' | 'warning' | 'error' | 'question' | Node | TemplateResult;

const ring = 'M12 2.75a9.25 9.25 0 1 0 0 18.5 9.25 9.25 0 0 0 0-18.5Z';
const triangle =
  'M10.2 4.3 2.7 17.4a2.05 2.05 0 0 0 1.8 3.1h15a2.05 2.05 0 0 0 1.8-3.1L13.8 4.3a2.07 2.07 0 0 0-3.6 0Z';

/** SVG paths for a 24 by 24 viewBox. The marks are paths too, because a letter would change with the page's font. */
const drawings: Record<IconName, [outline: string, mark: string]> = {
  info: [ring, 'M12 11.25v5.25M12 7.75v.1'],
  success: [ring, 'M8 12.4l2.75 2.75L16 9.4'],
  warning: [triangle, 'M12 9.25v4.25M12 16.9v.1'],
  error: [ring, 'M9 9l6 6m0-6-6 6'],
  question: [ring, 'M9.4 9.6a2.65 2.65 0 1 1 4.1 2.2c-.9.6-1.5 1-1.5 1.8M12 16.7v.1'],
};

/**
 * Converts an icon to something that Lit can render, or `nothing`. A built-in icon is an `<svg>` in `currentcolor`,
 * 1.25em square, with its name in `data-icon`. `onUnknown` says what to do if the value is not a valid icon.
 */
export function iconOf(icon: unknown, onUnknown: 'throw' | 'warn'): Node | TemplateResult | typeof nothing {
  if (!checkIcon(icon, onUnknown)) return nothing;
  if (isIconName(icon)) {
    return html`<svg
      data-icon=${icon}
      aria-hidden="true"
      viewBox="0 0 24 24"
      width="1.25em"
      height="1.25em"
      fill="none"
      stroke="currentcolor"
      stroke-width="1.75"
      stroke-linecap="round"
      stroke-linejoin="round"
    >
      <path d=${drawings[icon].join('')} />
    </svg>`;
  }
  try {
    return richContentOf(icon) ?? nothing;
  } catch (error) {
    if (onUnknown === 'throw' || !(error instanceof PopupError)) throw error;
    warn(error.message);
    return nothing;
  }
}

/** Returns a function that creates the icon for a list row. It caches icons by name, so a wrong name warns once. */
export function createIconFactory(className: string): (icon: unknown) => Node {
  const named = new Map<unknown, Node>();
  return (icon) => {
    const known = named.get(icon);
    if (known) return known.cloneNode(true);
    const holder = Object.assign(document.createElement('span'), { className });
    holder.setAttribute('aria-hidden', 'true');
    const content = iconOf(isNode(icon) ? icon.cloneNode(true) : icon, 'warn');
    if (content !== nothing) render(content, holder);
    if (typeof icon === 'string') named.set(icon, holder);
    return holder;
  };
}
