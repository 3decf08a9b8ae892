import { checkOptions, definedIn } from './check-options.js';
import { DefaultsStore } from './defaults-store.js';
import type { PopupOptions } from './options.js';
import { storeSetting, type StoredSettings } from './settings/read-setting.js';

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

/** The app's own classes for the parts of a ready-made popup. The built-in look for that part is then left off. */
export type PopupClasses = Partial<
  Record<
    | 'button'
    | 'item'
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

function checkDefaults(options: PopupDefaults): StoredSettings & Pick<PopupDefaults, 'className' | 'classes'> {
  checkOptions('setPopupDefaults', options, [...settingsWithDefaults, 'className', 'classes']);
  const given = definedIn({ ...options });
  const settings: StoredSettings = {};
  for (const name of settingsWithDefaults) if (name in given) storeSetting(settings, name, given[name]);
  const className = given.className ?? undefined;
  return { ...settings, ...definedIn({ className }), classes: { ...given.classes } };
}

/** @internal */
export const popupDefaults = /* @__PURE__ */ new DefaultsStore('popupDefaults', checkDefaults);

/**
 * Sets options for every later showing, and returns a function that undoes this. A call's option wins over the
 * element's attribute, which wins over these. A later call adds to an earlier one.
 */
export function setPopupDefaults(options: PopupDefaults): () => void {
  return popupDefaults.add(options);
}
