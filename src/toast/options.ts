import type { PopupHandle } from '../shared/attach-controller.js';
import type { PopupContent } from '../shared/content.js';
import type { PopupClasses } from '../shared/defaults.js';
import type { PopupMessage, PopupPlacement } from '../shared/options.js';
import type { AskButton } from '../ui/buttons.js';
import type { ChoiceValue } from '../ui/choices.js';
import type { PopupIcon } from '../ui/icons.js';

/** The top or the bottom of the screen, or one of their corners. */
export type ToastPlacement = Extract<PopupPlacement, `top${string}` | `bottom${string}`>;

/** What a toast shows: text, a node, a Lit template, or a content function as `showPopupAsync` takes. */
export type ToastMessage<T = unknown> = PopupMessage | PopupContent<T>;

/** The options of `toastAsync`. */
export interface ToastOptions<B extends AskButton = AskButton> {
  /** A first line, in bold. Default: none. */
  title?: PopupMessage;
  /** An `error` toast is announced at once, and the rest politely. Default: none. */
  icon?: PopupIcon;
  /** Buttons in the same form as for `askAsync`. The pressed button's value is the result. Default: none. */
  buttons?: readonly B[];
  /** Shows a ×, which dismisses with no result. Default: only if `timeout` is 0. */
  closeButton?: boolean;
  /** Shows what is left of `timeout` as a bar. Default: false. */
  countdown?: boolean;
  /** How long it shows, in ms; 0 is until it is dismissed. Default: 5,000, and with buttons 10,000. */
  timeout?: number;
  /** Default: `bottom-end`. */
  placement?: ToastPlacement;
  /** A toast with the same key is updated in place, and both calls get its outcome. Default: none. */
  key?: string | number;
  /** The app's own classes, by role. Default: those of `setPopupDefaults`. */
  classes?: PopupClasses;
  /** Classes for the toast's element. */
  className?: string;
  /** Ends the toast when it aborts. The promise rejects with the signal's reason. */
  signal?: AbortSignal;
  /** A `PopupController`, to update or dismiss the toast from outside. */
  controller?: PopupHandle<NoInfer<ChoiceValue<B>>>;
}

/** What `setToastDefaults` takes. */
export interface ToastDefaults extends Omit<ToastOptions, 'key' | 'signal' | 'controller'> {
  /** How many show in each place. The rest wait. Default: 3. */
  limit?: number;
  /**
   * With `urgency`, errors and toasts with buttons show at once and are never covered. With `arrival`, every toast
   * waits its turn. Default: `urgency`.
   */
  order?: 'urgency' | 'arrival';
  /** Keeps each stack fanned out, so that no toast is behind another. Default: false. */
  expand?: boolean;
}

/** The options of `withToastAsync`. `timeout`, `icon` and `buttons` apply to the toast that shows the result. */
export interface ToastTaskOptions<T = unknown> extends Omit<ToastOptions, 'controller'> {
  /** Default: "Loading…", in the page's language. */
  message?: ToastMessage;
  /** Lets the user cancel, which aborts the task's signal and rejects with an `AbortError`. Default: false. */
  cancelable?: boolean;
  /** The label of the button that cancels. Default: "Cancel", in the page's language. */
  negative?: string;
  /** A task that is quicker than this, in ms, shows no progress. Default: 250. */
  delay?: number;
  /** Once shown, the toast stays at least this long, in ms. Default: 500. */
  minDuration?: number;
  /** The message to show when the task succeeds. Default: none, and the toast closes. */
  success?: PopupMessage | ((value: T) => ToastMessage | undefined);
  /** Options for the toast that shows `success`, or a function of the value that returns them. Default: none. */
  successOptions?: ToastOptions | ((value: T) => ToastOptions | undefined);
  /** The message to show when the task fails. Default: none, and the toast closes. */
  failure?: PopupMessage | ((error: unknown) => ToastMessage | undefined);
  /** Options for the toast that shows `failure`, such as a Retry button, or a function of the error. Default: none. */
  failureOptions?: ToastOptions | ((error: unknown) => ToastOptions | undefined);
  /** A `PopupController`. Its `dismiss(value)` aborts the task, and makes the call resolve with `value`. */
  controller?: PopupHandle<T>;
}
