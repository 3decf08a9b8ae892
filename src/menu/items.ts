import type { PopupClasses } from '../shared/defaults.js';
import type { PopupOptions } from '../shared/options.js';
import type { LabelledChoice } from '../ui/choices.js';
import type { PopupIcon } from '../ui/icons.js';

/** An item of a menu that can be chosen. */
export interface MenuChoice<V = unknown> extends LabelledChoice<V> {
  /** Text to show at the item's end, such as `Ctrl+C`. Listening for those keys is up to the app. Default: none. */
  shortcut?: string;
  /** Makes it a checkbox item, ticked or not. In a `radioGroup`, it marks the chosen item. Default: a plain item. */
  checked?: boolean;
  /** Items that share this name are radio items, of which one can be `checked`. Default: none. */
  radioGroup?: string;
  /** Choosing it flips its tick, calls `onSelect`, and leaves the menu open. Default: the menu's `keepOpen`. */
  keepOpen?: boolean;
}

/** An item that is a real link. Choosing it follows the link, and returns its `href`. */
export interface MenuLink extends Omit<MenuChoice, 'value'> {
  /** Any URL but a `javascript:` one. */
  href: string;
  /** As on `<a>`. Default: none. */
  target?: string;
  /** `true`, or a file name, as on `<a>`. Default: false. */
  download?: boolean | string;
}

/** A list of items, or a promise of one. */
export type MenuItems<I = MenuItem> = readonly I[] | PromiseLike<readonly I[]>;

/** An item that opens another menu. */
export interface Submenu {
  label: string;
  /** A function is called when the submenu first opens. Its `signal` aborts if the submenu closes before the reply. */
  choices: MenuItems | ((context: { signal: AbortSignal }) => MenuItems);
  /** A second line under the label, which is also its accessible description. Default: none. */
  hint?: string;
  /** Shown before the label. Default: none. */
  icon?: PopupIcon;
  /** Shown, but does not open. Default: false, unless it has no choices. */
  disabled?: boolean;
}

/** A choice, a link, a submenu, a heading for the items after it, or a dividing line. */
export type MenuItem = string | number | MenuChoice | MenuLink | Submenu | { heading: string } | { separator: true };

/** The type of the value that results from choosing the item `I`, or any item in the submenu `I`. */
export type MenuValue<I> = MenuItem extends I
  ? unknown
  : I extends { choices: MenuItems<infer Member> | ((context: never) => MenuItems<infer Member>) }
    ? MenuValue<Member>
    : I extends { value: infer V }
      ? V
      : I extends { label: string; href: infer Href }
        ? Href
        : Exclude<I, object>;

/** The options of `menuAsync`. Its `anchor` is the opener unless given, and its `placement` is `bottom-start`. */
export interface MenuOptions<T = unknown> extends Omit<
  PopupOptions<T>,
  'modeless' | 'whenBusy' | 'whenSuspended' | 'alertdialog' | 'menu'
> {
  /**
   * The app's own classes: `item` (or else `button`) for every item, and `destructive`. Default: those of
   * `setPopupDefaults`.
   */
  classes?: PopupClasses;
  /** The `keepOpen` of every item that has none of its own. Default: false. */
  keepOpen?: boolean;
  /** Called when an item with `keepOpen` is chosen. `checked` is its new state, or `undefined` if it has no tick. */
  onSelect?: (value: T, state: { checked: boolean | undefined }) => unknown;
  /** The enabled item that has focus when the menu opens. Default: `first`. */
  initialFocus?: 'first' | 'last';
}
