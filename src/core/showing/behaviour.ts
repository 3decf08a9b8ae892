import type { Side } from '@floating-ui/dom';
import type { Layer } from '../../features/modeless/modeless-popups.js';
import type { Live } from '../../platform/live.js';
import type { Recurring } from '../../platform/recurring.js';
import type { PopupOptions } from '../../shared/options.js';
import type { DismissReason, LightDismissReason } from '../../shared/outcome.js';
import type { Settings } from '../../shared/settings/settings.js';
import type { PanelParts } from '../elements/panel-parts.js';

/** The ways in which a behaviour can end a showing. */
export interface Endings {
  /** Asks the handlers and the guard first. */
  ask(reason: DismissReason, result?: unknown): void;
  /** As `ask`, if `light-dismiss` allows this way out. */
  backOut(reason: LightDismissReason): void;
  /** With no veto. */
  end(reason: DismissReason, result?: unknown): void;
}

/** All that there is to hand to a behaviour. A line of the list picks the few that its behaviour reads. */
export interface BehaviourContext extends PanelParts {
  readonly popup: HTMLElement;
  readonly parts: PanelParts;
  readonly settings: Live<Readonly<Settings>>;
  readonly showing: Endings & Layer & { readonly anchor: HTMLElement | undefined; readonly isModal: boolean };
  /** Dismisses with a result, if the handlers and the guard agree. */
  readonly answer: (result?: unknown) => void;
  /** The periods in which this is the popup that is showing, and not suspended. */
  readonly onTop: Recurring;
  /** For a look that must last through the exit. */
  readonly untilClosed: AbortSignal;
  /** Changes a setting for the rest of this showing. */
  readonly useOptions: (changes: PopupOptions) => void;
  /** Has the settings' watchers run again. */
  readonly requestUpdate: () => void;
  /** Focuses where the user left off, or else the content. */
  readonly moveFocusIn: () => void;
  /** Holds `opened` back. */
  readonly delayOpened: (promise: Promise<unknown>) => void;
}

/** Starts when the panel enters, and undoes itself when `signal` aborts, which is at the dismissal at the latest. */
export type Behaviour = (context: BehaviourContext, signal: AbortSignal) => void;

/** One way of showing a popup. Its name is the panel's `data-presentation`, for the styles. */
export interface Presentation {
  readonly name: 'floating' | 'sheet' | 'drawer';
  /** The edge of the screen that it stands against, if any. */
  readonly edge?: Side;
  readonly behaviours: readonly Behaviour[];
}

/** Makes a behaviour stop while its popup is suspended, and start again when that resumes. */
export function whileOnTop(behaviour: Behaviour): Behaviour {
  return (context, signal) => context.onTop.during((period) => behaviour(context, period), signal);
}
