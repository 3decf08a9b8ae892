import { PopupError } from '../shared/errors.js';
import { checkIcon } from './check-icon.js';
import { checkClasses } from './classes.js';

const textParts = ['title', 'message', 'footnote'] as const;

/** Throws for a part that cannot be shown at the time of the call, and not when the popup opens. It needs no DOM. */
export function checkFrame(given: Partial<Record<(typeof textParts)[number] | 'icon' | 'classes', unknown>>): void {
  for (const name of textParts) {
    if (typeof given[name] !== 'function') continue;
    throw new PopupError('bad-source', `The ${name} cannot be a function. Give text, a node or a Lit template.`);
  }
  checkIcon(given.icon, 'throw');
  checkClasses(given.classes);
}
