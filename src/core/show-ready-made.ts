import { takeControl, type Controlled, type Controlling, type PopupHandle } from '../shared/attach-controller.js';
import { fillWith, type PopupContext, type Rendered } from '../shared/content.js';
import { askGuardsThenAct } from '../shared/guards.js';
import type { PopupOptions } from '../shared/options.js';
import type { PopupOutcome } from '../shared/outcome.js';
import { createPopup, whenReadyToShow } from './create-popup.js';
import type { AppPopup } from './elements/app-popup.js';
import type { ShowingRequest } from './showing/showing.js';

/** What a ready-made popup's content is given. */
export interface ReadyMadeContext extends PopupContext {
  container: AppPopup;
}

/** What questions, loaders and menus ask of the core, beyond what `showPopupAsync` offers. */
interface ReadyMadePopup extends Required<Pick<ShowingRequest, 'kind'>>, Pick<ShowingRequest, 'findAction'> {
  /** Renders the content when the popup's turn comes. It may return a clean-up, which runs after `closed`. */
  render: (context: ReadyMadeContext) => Rendered;
  options: Omit<PopupOptions, 'controller'>;
  /**
   * Receives the showing before it asks for a turn, so as to update or dismiss it later. Throwing refuses the request.
   * The function that it returns is called once the showing has asked.
   */
  connect?: (showing: Controlled, untilDismissed: AbortSignal) => (() => void) | undefined;
}

/** Shows a popup that the package fills itself. */
export function showReadyMade({ kind, render, options, findAction, connect }: ReadyMadePopup): Promise<PopupOutcome> {
  return whenReadyToShow(() => {
    const popup = createPopup();
    const dismiss = (result?: unknown) => popup.dismiss(result);
    const fill = fillWith((context: PopupContext) => render({ ...context, container: popup }), popup, dismiss);
    // An older version of the package may have registered the tag. Its element hands out a showing only to a
    // controller, and has no step for actions, so there the action has to run inside `beforeDismiss`.
    let untilDismissed = new AbortController().signal;
    const controller: PopupHandle & Controlling = {
      dismiss,
      [takeControl](showing, signal) {
        untilDismissed = signal;
        return connect?.(showing, signal) ?? (() => undefined);
      },
    };
    const guardThenAct = (outcome: PopupOutcome) =>
      askGuardsThenAct([() => options.beforeDismiss?.(outcome)], findAction?.(outcome), untilDismissed);
    const beforeDismiss = 'runsActions' in popup.constructor ? options.beforeDismiss : guardThenAct;
    return popup.showAsync({ ...options, beforeDismiss, controller }, fill, { kind, findAction });
  });
}
