import { LitElement } from 'lit';
import type {
  DrawerEdge,
  LightDismiss,
  PopupAnchor,
  PopupMotion,
  PopupOptions,
  PopupPlacement,
  PopupSize,
  PopupSnapPoints,
  WhenBusy,
  WhenSuspended,
} from '../../shared/options.js';
import { attributeOf } from '../../shared/settings/attribute-of.js';
import type { StoredSettings } from '../../shared/settings/read-setting.js';
import { settingNames } from '../../shared/settings/settings.js';
import { SettingValues } from './setting-values.js';

/**
 * The attributes and properties of `<app-popup>`. Each value is parsed when it is set, so the property returns the
 * value in effect.
 */
export class SettingsElement extends LitElement {
  /** True from the request to the dismissal. Setting it shows the popup, or ends it with reason `close`. */
  declare open: boolean;
  /**
   * An id, `opener` (what was activated to open it), an element, a point, a rectangle, a range or an event. Default:
   * none.
   */
  declare anchor: PopupAnchor | null | undefined;
  /** A side of the anchor, or without one a place on the screen. Default: `bottom` with an anchor, else `center`. */
  declare placement: PopupPlacement | undefined;
  /** The gap to the anchor in px. Default: 8. */
  declare offset: number;
  /** Moves the popup along the anchor's edge, in px. Default: 0. */
  declare crossOffset: number;
  /** Draws a pointer towards the anchor. Default: false. */
  declare arrow: boolean;
  /**
   * Width, then height: px numbers, CSS lengths, `auto` or `full`, and for the width `anchor`. Default: fits the
   * content.
   */
  declare size: PopupSize | undefined;
  /** The panel's background colour. Default: the theme's. */
  declare color: string | undefined;
  /** The panel's border colour. Default: the theme's. */
  declare borderColor: string | undefined;
  /**
   * How the user may cancel. `escape` allows Escape and Back, and `any` also a click outside or a swipe. `true` and
   * `false` work too. Default: `any`.
   */
  declare lightDismiss: LightDismiss | boolean;
  /** What to do when another popup is showing. Default: `auto`. */
  declare whenBusy: WhenBusy;
  /**
   * While another popup is stacked on this one, `dim` keeps it visible and `hide` does not. `auto` dims a drawer, and
   * a popup that holds the other's anchor. Default: `auto`.
   */
  declare whenSuspended: WhenSuspended;
  /** The accessible name. Default: the header, then the first heading. */
  declare label: string | undefined;
  /** Dismisses the popup after it has been the one showing for this many milliseconds. Default: never. */
  declare timeout: number | undefined;
  /**
   * Shows the rest of `timeout` as a bar. The timer then pauses while the pointer is over the popup, a field in it has
   * focus, or the tab is hidden. Default: false.
   */
  declare countdown: boolean;
  /** Shows a ×, which dismisses with no result. Default: false. */
  declare closeButton: boolean;
  /** How it enters and leaves: `fade`, `zoom` (out of the anchor, if any), `slide` or `none`. Default: `fade`. */
  declare motion: PopupMotion;
  /** Marks the popup as busy. It is also true while a guard or an action is pending. Default: false. */
  declare busy: boolean;
  /**
   * Leaves the page usable: the popup has no backdrop, does not lock scrolling, and does not wait for other popups. It
   * is read when the popup is requested. Default: false.
   */
  declare modeless: boolean;
  /** Makes it a bottom sheet; with a number, only in viewports narrower than that many px. Default: false. */
  declare sheet: boolean | number;
  /**
   * Makes it a drawer at an edge: `end` (with no value), `start`, `left`, `right`, `top` or `bottom`. Default: false.
   */
  declare drawer: DrawerEdge | boolean;
  /**
   * The heights at which a sheet rests, such as `120 50% full`. Needs `awaitable-popup/drag`. Default: the content's
   * height.
   */
  declare snapPoints: PopupSnapPoints | undefined;
  /** The index of the snap point that it rests at, lowest first. The user's moves set it too. Default: 0. */
  declare snap: number;
  /** Lets the user move it by its header. Needs `awaitable-popup/drag`. Default: false. */
  declare movable: boolean;
  /** Lets the user resize it by its edges. Needs `awaitable-popup/drag`. Default: false. */
  declare resizable: boolean;
  /**
   * Makes it a menu, whose items are its buttons and links. It is read when the popup is requested. Needs
   * `awaitable-popup/menu`. Default: false.
   */
  declare menu: boolean;
  /** Lets the browser's Back button dismiss it, in place of leaving the page. Default: false. */
  declare history: boolean;
  /**
   * Closes the popup with the reason `navigation` when the app's route changes. Guards cannot prevent this. Default:
   * false.
   */
  declare endOnNavigation: boolean;
  /** Selectors for other libraries' elements that stay visible and usable above the popup. Default: none. */
  declare guests: string | undefined;
  /**
   * Set it to `false` to keep focus from returning to the opener, such as a field that opens the popup on focus.
   * Default: true.
   */
  declare returnFocus: boolean;
  /** Gives it the role `alertdialog`, in place of `dialog`. Default: false. */
  declare alertdialog: boolean;

  readonly #values = new SettingValues();

  /** @internal Drops a showing's options, and sets the defaults for the next showing. */
  protected resetOptions(defaults: StoredSettings = {}): void {
    this.#values.reset(defaults);
    this.requestUpdate('busy', null);
  }

  /** @internal Overrides properties with a showing's options. */
  protected useOptions(options: PopupOptions): void {
    this.#values.useOptions(options);
    this.requestUpdate('busy', null);
  }

  /** @internal Whether a guard is pending. */
  protected isGuarding?(): boolean;

  /** @internal */
  protected openChanged?(): void;

  static {
    for (const name of settingNames) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: SettingsElement) {
          return name === 'busy' && this.isGuarding?.() ? true : this.#values.get(name);
        },
        set(this: SettingsElement, value: unknown) {
          const old = this[name];
          this.#values.set(name, value);
          this.requestUpdate(name, old);
          if (name === 'open') this.openChanged?.();
        },
      });
      this.createProperty(name, {
        attribute: attributeOf(name),
        noAccessor: true,
        reflect: name === 'open' || name === 'busy',
        converter: { toAttribute: (isOn) => (isOn ? '' : null) },
      });
    }
  }
}
