import type { TemplateResult } from 'lit/html.js';
import type { PopupClasses } from '../shared/defaults.js';
import type { PopupMessage, PopupOptions } from '../shared/options.js';
import type { PopupIcon } from './icons.js';

/** What every ready-made popup takes, beside a showing's options. */
export interface FrameOptions<T> extends PopupOptions<T> {
  /** A heading. Default: none. */
  title?: PopupMessage;
  /** A picture above the message: a URL, which is taken for decoration, or a node. Default: none. */
  image?: string | URL | Node | TemplateResult;
  /** A badge above the title, which also centres the popup's text. It is decoration. Default: none. */
  icon?: PopupIcon;
  /** A message in small type under the buttons. Default: none. */
  footnote?: PopupMessage;
  /** The app's own classes, by role. Our look for that role is then left off. Default: those of `setPopupDefaults`. */
  classes?: PopupClasses;
  /** The label of the button that backs out. Default: "Cancel", in the page's language. */
  negative?: string;
}

/** The options of a ready-made popup whose answer is a `T`. */
export interface PresetOptions<T> extends FrameOptions<T> {
  /** The label of the button that confirms. Default: "OK", in the page's language. */
  affirmative?: string;
  /** Colours the affirmative button as a warning, and starts a confirmation on the safe one. Default: false. */
  destructive?: boolean;
  /** The affirmative button is `aria-disabled` until the fields are valid. Pressing it shows why. Default: false. */
  requireValid?: boolean;
  /**
   * Awaited on confirmation, with a spinner. If it throws, its message shows in the popup and the user can try again.
   * `signal` aborts if the popup is ended meanwhile.
   */
  action?: (value: T, context: { signal: AbortSignal }) => unknown;
}
