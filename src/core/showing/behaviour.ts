import type { Side } from '@floating-ui/dom';
import type { Live } from '../../platform/live.js';
import type { Recurring } from '../../platform/recurring.js';
import type { PopupOptions } from '../../shared/options.js';
import type { Settings } from '../../shared/settings/settings.js';
import type { PanelParts } from '../elements/panel-parts.js';
import type { ActiveShowing } from '../host/active-showing.js';

/** Everything that a behaviour may use. */
export interface BehaviourContext extends PanelParts {
  readonly popup: HTMLElement;
  readonly settings: Live<Readonly<Settings>>;
  readonly showing: ActiveShowing;
  /** The periods in which the popup is open and not suspended under another. */
  readonly onTop: Recurring;
  /** Aborts after the exit animation. Use it for styles that must last until then. */
  readonly untilClosed: AbortSignal;
  /** Changes settings for the rest of this showing. */
  readonly useOptions: (changes: PopupOptions) => void;
  /** Runs the callbacks of `settings.watch()` again, in a microtask. */
  readonly requestUpdate: () => void;
  /** Focuses the control that had focus last, or else the first one. */
  readonly moveFocusIn: () => void;
  /** Delays the `opened` event until the promise settles. */
  readonly delayOpened: (promise: Promise<unknown>) => void;
}

/** One thing that an open popup does. It starts as the panel appears, and must undo itself when `signal` aborts. */
export type Behaviour = (context: BehaviourContext, signal: AbortSignal) => void;

/** Makes a behaviour stop while its popup is suspended under another, and start again when the popup resumes. */
export function whileOnTop(behaviour: Behaviour): Behaviour {
  return (context, signal) => context.onTop.during((period) => behaviour(context, period), signal);
}

/** Where a panel goes on the screen. */
export interface Layout {
  /** The panel's `data-presentation` attribute, for the styles. It is `floating` for a panel that touches no edge. */
  readonly name: string;
  /** The panel's `data-edge` attribute: the edge of the screen that it is attached to. */
  readonly edge?: Side;
  /**
   * Sizes the panel while it is still hidden. Measuring the screen costs nothing then, and the panel is laid out once
   * less.
   */
  readonly prepare?: (panel: HTMLElement, settings: Settings) => void;
  /** Keeps the panel in its place. It is restarted when a later layout has another function here. */
  readonly place: Behaviour;
}

/** Makes everything outside the panel unusable until `signal` aborts. */
export type PageBlocker = (signal: AbortSignal) => void;

/** How a showing takes its place among the others: in the modal slot, or beside it. */
export interface Stacking {
  readonly isModal: boolean;
  readonly behaviours: readonly Behaviour[];
  /** Asks for a turn. Throws if that is refused. */
  request(): void;
  /** Inserts a temporary popup in the page. */
  insert(): void;
  /** Runs just before the panel shows, and again each time that it resumes. */
  beforeShow(): void;
  /** Runs just before the panel starts to leave. */
  beforeLeave(): void;
  /** Runs once the panel is inert, when focus can go back to the page. */
  afterLeave(): void;
}
