import { checkOptions, definedIn } from './check-options.js';
import { DefaultsStore } from './defaults-store.js';
import { describe, warn } from './errors.js';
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
  'whenSuspended',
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
    | 'checkbox'
    | 'radio'
    | 'choice'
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
  | 'whenSuspended'
  | 'className'
> {
  /** For ready-made popups, menus and toasts. */
  classes?: PopupClasses;
  /**
   * The cascade layer for the styles of ready-made popups, menus and toasts. With `components`, Tailwind's utilities
   * win over them. Default: none.
   */
  cssLayer?: string;
}

/** Names that are separated by dots. The CSS-wide keywords are not allowed, and would make the browser drop our rules. */
const layerName =
  /^(?!(?:initial|inherit|unset|revert|revert-layer)$)(?:(?:^|(?!^)\.)(?:--|-?[\p{L}_])[\p{L}\p{N}_-]*)+$/iu;

/** An empty name undoes an earlier one. */
function readLayer(given: unknown): string | undefined {
  if (given === undefined) return undefined;
  const name = typeof given === 'string' ? given.trim() : given;
  if (!name) return '';
  if (typeof name === 'string' && layerName.test(name)) return name;
  warn(`cssLayer cannot be ${describe(given)}, so it is ignored. Give the name of one layer, such as "components".`);
  return undefined;
}

function checkDefaults(
  options: PopupDefaults,
): StoredSettings & Pick<PopupDefaults, 'className' | 'classes' | 'cssLayer'> {
  checkOptions('setPopupDefaults', options, [...settingsWithDefaults, 'className', 'classes', 'cssLayer']);
  const given = definedIn({ ...options });
  const settings: StoredSettings = {};
  for (const name of settingsWithDefaults) if (name in given) storeSetting(settings, name, given[name]);
  const className = given.className ?? undefined;
  return {
    ...settings,
    ...definedIn({ className, cssLayer: readLayer(given.cssLayer) }),
    classes: { ...given.classes },
  };
}

/** @internal */
export const popupDefaults = /* @__PURE__ */ new DefaultsStore('popupDefaults', checkDefaults);

/**
 * Sets options for every later popup, and returns a function that undoes this. A call's option wins over the
 * element's attribute, which wins over these. A later call adds to an earlier one.
 */
export function setPopupDefaults(options: PopupDefaults): () => void {
  return popupDefaults.add(options);
}
