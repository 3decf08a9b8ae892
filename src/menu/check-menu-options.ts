import { showingOptionNames } from '../shared/check-options.js';
import { describe, PopupError, warn } from '../shared/errors.js';

/** The options that `menuAsync` takes. */
export function menuOptionNames(): string[] {
  const fixed = ['modeless', 'whenBusy', 'whenSuspended', 'alertdialog', 'menu'];
  const own = ['classes', 'keepOpen', 'onSelect', 'initialFocus'];
  return [...showingOptionNames().filter((name) => !fixed.includes(name)), ...own];
}

/** Checks the values of the options that only menus have. It needs no DOM, so the fake popup service uses it too. */
export function checkMenuOptions({ onSelect, initialFocus }: { onSelect?: unknown; initialFocus?: unknown }): void {
  if (onSelect !== undefined && typeof onSelect !== 'function') {
    throw new PopupError('bad-source', `onSelect cannot be ${describe(onSelect)}. Give a function.`);
  }
  if (initialFocus !== undefined && initialFocus !== 'first' && initialFocus !== 'last') {
    warn(`initialFocus cannot be ${describe(initialFocus)}. Give "first" or "last".`);
  }
}
