import type { Placement } from '@floating-ui/dom';
import type { TemplateResult } from 'lit/html.js';
import type { PopupHandle } from './attach-controller.js';
import type { PopupOutcome } from './outcome.js';

/** Text, with its line breaks kept, or a detached node or Lit template for rich content. An error shows its message. */
export type PopupMessage = string | number | Error | Node | TemplateResult;

/**
 * An element's id, `'opener'` for what was activated to open the popup, an element, a point or rectangle in the
 * viewport, anything that can be measured, such as a `Range`, or the event that asks for the popup.
 */
export type PopupAnchor =
  | string
  | Element
  | { x: number; y: number; width?: number; height?: number }
  | { getBoundingClientRect(): Pick<DOMRect, 'left' | 'top' | 'width' | 'height'> }
  | UIEvent;

/** A side of the anchor, or with no anchor a place on the screen. Left and right in a corner's name are physical. */
export type PopupPlacement = Placement | 'center' | 'top-left' | 'top-right' | 'bottom-left' | 'bottom-right';

/**
 * Width, then height: px numbers, CSS lengths, `auto` or `full`, and for the width `anchor`. For example `'320 auto'`.
 */
export type PopupSize = string | number | { width?: string | number; height?: string | number };

/** The edge of the screen that a drawer is attached to. `start` and `end` follow the direction of the text. */
export type DrawerEdge = 'start' | 'end' | 'left' | 'right' | 'top' | 'bottom';

/** Heights: px numbers, CSS lengths, percentages of the screen, `auto` or `full`. For example `'120 50% full'`. */
export type PopupSnapPoints = string | readonly (string | number)[];

/** How the user may cancel a popup. */
export type LightDismiss = 'any' | 'escape' | 'none';

/** How a popup enters and leaves. */
export type PopupMotion = 'fade' | 'zoom' | 'slide' | 'none';

/** What a popup does when another is showing. */
export type WhenBusy = 'auto' | 'queue' | 'stack' | 'replace' | 'reject';

/** Whether a popup stays visible while another is stacked on it. */
export type WhenSuspended = 'auto' | 'dim' | 'hide';

/** The options of one call. Most of them override the popup's property of the same name until it is dismissed. */
export interface PopupOptions<T = unknown> {
  /** What the popup is positioned next to. Default: nothing. */
  anchor?: PopupAnchor | null;
  /** Default: `bottom` with an anchor, `center` without. */
  placement?: PopupPlacement;
  /** The gap to the anchor in px. Default: 8. */
  offset?: number;
  /** Moves the popup along the anchor's edge, in px. Default: 0. */
  crossOffset?: number;
  /** Draws a pointer towards the anchor. Default: false. */
  arrow?: boolean;
  /** Default: fits the content. */
  size?: PopupSize;
  /** The panel's background colour. */
  color?: string;
  /** The panel's border colour. */
  borderColor?: string;
  /** `true` and `false` mean `any` and `none`. Default: `any`. */
  lightDismiss?: LightDismiss | boolean;
  /** What to do when another popup is showing. Default: `auto`. */
  whenBusy?: WhenBusy;
  /**
   * While another popup is stacked on this one, `dim` keeps it visible and `hide` does not. `auto` dims a drawer, and
   * a popup that holds the other's anchor. Default: `auto`.
   */
  whenSuspended?: WhenSuspended;
  /** The accessible name. Default: the header, then the first heading. */
  label?: string;
  /** Dismisses the popup after it has been the one showing for this many milliseconds. Default: never. */
  timeout?: number;
  /**
   * Shows the rest of `timeout` as a bar. The timer then pauses while the pointer is over the popup, a field in it has
   * focus, or the tab is hidden. Default: false.
   */
  countdown?: boolean;
  /** Shows a ×, which dismisses with no result. Default: false. */
  closeButton?: boolean;
  /** `zoom` comes out of the anchor, if there is one. Default: `fade`. */
  motion?: PopupMotion;
  /** Marks the popup as busy. Default: false. */
  busy?: boolean;
  /**
   * Leaves the page usable: the popup has no backdrop, does not lock scrolling, and does not wait for other popups.
   * Default: false.
   */
  modeless?: boolean;
  /** Makes it a bottom sheet; with a number, only in viewports narrower than that many px. Default: false. */
  sheet?: boolean | number;
  /** Makes it a drawer at this edge; `true` is `end`. One length in `size` is its thickness. Default: false. */
  drawer?: DrawerEdge | boolean;
  /** The heights at which a sheet rests. Needs `awaitable-popup/drag`. Default: the content's height. */
  snapPoints?: PopupSnapPoints;
  /** The index of the snap point that it rests at, lowest first. Default: 0. */
  snap?: number;
  /** Lets the user move it by its header. Needs `awaitable-popup/drag`. Default: false. */
  movable?: boolean;
  /** Lets the user resize it by its edges. Needs `awaitable-popup/drag`. Default: false. */
  resizable?: boolean;
  /** Makes it a menu, whose items are its buttons and links. Needs `awaitable-popup/menu`. Default: false. */
  menu?: boolean;
  /** Lets the browser's Back button dismiss it, in place of leaving the page. Default: false. */
  history?: boolean;
  /**
   * Closes the popup with the reason `navigation` when the app's route changes. Guards cannot prevent this. Default:
   * false.
   */
  endOnNavigation?: boolean;
  /** Selectors for other libraries' elements that stay visible and usable above the popup. Default: none. */
  guests?: string;
  /**
   * Set it to `false` to keep focus from returning to the opener, such as a field that opens the popup on focus.
   * Default: true.
   */
  returnFocus?: boolean;
  /** Gives it the role `alertdialog`, in place of `dialog`. Default: false. */
  alertdialog?: boolean;
  /** Closes the popup when it aborts. The promise rejects with the signal's reason. */
  signal?: AbortSignal;
  /** A `PopupController`, to update or dismiss the popup from outside. */
  controller?: PopupHandle<T>;
  /** Classes for the popup element, until it has closed. */
  className?: string;
  /**
   * Called before the user or `dismiss()` closes the popup, or it times out. Returning `false` or throwing keeps the
   * popup open. It may be async.
   */
  beforeDismiss?: (outcome: PopupOutcome<T>) => unknown;
}
