import type { TemplateResult } from 'lit/html.js';
import type { PopupClasses } from '../shared/defaults.js';
import type { PopupMessage, PopupOptions } from '../shared/options.js';
import type { PopupIcon } from './icons.js';

/** The options that every ready-made popup accepts, in addition to `PopupOptions`. */
export interface FrameOptions<T> extends Omit<PopupOptions<T>, 'menu'> {
  /** A heading. Default: none. */
  title?: PopupMessage;
  /** A picture above the message: a URL, which gets an empty `alt`, or a node. Default: none. */
  image?: string | URL | Node | TemplateResult;
  /** A decorative badge above the title. It also centres the popup's text. Default: none. */
  icon?: PopupIcon;
  /** A message in small type under the buttons. Default: none. */
  footnote?: PopupMessage;
  /**
   * The app's own classes, by role. They replace the built-in styles for that role. Default: those of
   * `setPopupDefaults`.
   */
  classes?: PopupClasses;
  /** The label of the button that cancels. Default: "Cancel", in the page's language. */
  negative?: string;
}

/** The options of a ready-made popup whose answer is a `T`. */
export interface PresetOptions<T> extends FrameOptions<T> {
  /** The label of the button that confirms. Default: "OK", in the page's language. */
  affirmative?: string;
  /**
   * Colours the affirmative button as a warning. A confirmation then focuses the negative button first. Default: false.
   */
  destructive?: boolean;
  /** The affirmative button is `aria-disabled` until the fields are valid. Pressing it shows why. Default: false. */
  requireValid?: boolean;
  /**
   * Awaited on confirmation, with a spinner. If it throws, its message shows in the popup and the user can try again.
   * `signal` aborts if the popup is ended meanwhile.
   */
  action?: (value: T, context: { signal: AbortSignal }) => unknown;
}
