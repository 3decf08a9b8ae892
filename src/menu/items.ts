import type { PopupClasses } from '../shared/defaults.js';
import type { PopupOptions } from '../shared/options.js';
import type { LabelledChoice } from '../ui/choices.js';
import type { PopupIcon } from '../ui/icons.js';

/** An item of a menu that can be chosen. */
export interface MenuChoice<V = unknown> extends LabelledChoice<V> {
  /** Text to show at the item's end, such as `Ctrl+C`. Listening for those keys is up to the app. Default: none. */
  shortcut?: string;
  /** Makes it a checkbox item, ticked or not. Default: a plain item. */
  checked?: boolean;
}

/** An item that opens another menu. */
export interface Submenu {
  label: string;
  choices: readonly MenuItem[];
  /** Shown before the label. Default: none. */
  icon?: PopupIcon;
  /** Shown, but does not open. Default: false, unless it has no choices. */
  disabled?: boolean;
}

/** A choice, a submenu or a dividing line. */
export type MenuItem = string | number | MenuChoice | Submenu | { separator: true };

/** The type of the value that results from choosing the item `I`, or any item in the submenu `I`. */
export type MenuValue<I> = MenuItem extends I
  ? unknown
  : I extends { choices: readonly (infer Member)[] }
    ? MenuValue<Member>
    : I extends { value: infer V }
      ? V
      : Exclude<I, object>;

/** The options of `menuAsync`. Its `anchor` is the opener unless given, and its `placement` is `bottom-start`. */
export interface MenuOptions<T = unknown> extends Omit<PopupOptions<T>, 'modeless' | 'whenBusy' | 'alertdialog'> {
  /** The app's own classes: `button` for every item, and `destructive`. Default: those of `setPopupDefaults`. */
  classes?: PopupClasses;
}
