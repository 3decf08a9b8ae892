import type { TemplateResult } from 'lit';
import type { PopupClasses } from '../model/defaults.js';
import type { PopupOptions } from '../model/options.js';

/** Text, with its line breaks kept, or a detached node or Lit template for rich content. An error shows its message. */
export type PopupMessage = string | number | Error | Node | TemplateResult;

/** What every ready-made popup takes, beside a showing's options. */
export interface FrameOptions<T> extends PopupOptions<T> {
  /** A heading. Default: none. */
  title?: PopupMessage;
  /** A picture above the message: a URL, which is taken for decoration, or a node. Default: none. */
  image?: string | URL | Node | TemplateResult;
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
  /**
   * Awaited on confirmation, with a spinner. If it throws, its message shows in the popup and the user can try again.
   * `signal` aborts if the popup is ended meanwhile.
   */
  action?: (value: T, context: { signal: AbortSignal }) => unknown;
}
