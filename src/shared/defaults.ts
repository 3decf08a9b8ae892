import { checkOptions } from './check-options.js';
import type { PopupOptions } from './options.js';
import { onReset } from './reset.js';
import { readSetting, type Settings } from './settings/settings.js';

const settingsWithDefaults = [
  'sheet',
  'history',
  'endOnNavigation',
  'lightDismiss',
  'closeButton',
  'alertdialog',
  'motion',
  'guests',
] as const;

/** The app's own classes for the parts of a ready-made popup. Our look for that part is then left off. */
export type PopupClasses = Partial<
  Record<
    | 'button'
    | 'affirmative'
    | 'negative'
    | 'destructive'
    | 'input'
    | 'select'
    | 'label'
    | 'error'
    | 'title'
    | 'message',
    string
  >
>;

/** What {@link setPopupDefaults} takes. */
export interface PopupDefaults extends Pick<
  PopupOptions,
  | 'sheet'
  | 'history'
  | 'endOnNavigation'
  | 'lightDismiss'
  | 'closeButton'
  | 'alertdialog'
  | 'motion'
  | 'guests'
  | 'className'
> {
  /** For ready-made popups, menus and toasts. */
  classes?: PopupClasses;
}

/** The defaults in force, as they have been read. */
interface Defaults {
  settings: Partial<Settings>;
  className: string | undefined;
  classes: PopupClasses;
}

/** One for each call that has not been undone, oldest first. */
const layers = new Set<Defaults>();

/**
 * Sets options for every later showing, and gives back the undo. A call's option wins over the element's attribute,
 * which wins over these. A later call adds to an earlier one.
 */
export function setPopupDefaults(options: PopupDefaults): () => void {
  checkOptions('setPopupDefaults', options, [...settingsWithDefaults, 'className', 'classes']);
  const given: PopupDefaults = { ...options };
  const names = settingsWithDefaults.filter((name) => given[name] !== undefined);
  const settings = Object.fromEntries(names.map((name) => [name, readSetting(name, given[name])]));
  const layer = { settings, className: given.className, classes: { ...given.classes } };
  const undo = () => void layers.delete(layer);
  layers.add(layer);
  onReset(undo);
  return undo;
}

export function currentDefaults(): Defaults {
  const defaults: Defaults = { settings: {}, className: undefined, classes: {} };
  for (const { settings, className, classes } of layers) {
    Object.assign(defaults.settings, settings);
    Object.assign(defaults.classes, classes);
    defaults.className = className ?? defaults.className;
  }
  return defaults;
}
