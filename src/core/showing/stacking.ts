// How a showing stands among the others: in the modal slot, or beside it.

import { listen } from '../../platform/events/listen.js';
import { activeElement } from '../../platform/focus/focus.js';
import { forwardFocus, rememberFocus, type ReturnFocus } from '../../platform/focus/remember-focus.js';
import { watchDroppedFocus } from '../../platform/focus/watch-dropped-focus.js';
import { describe, PopupError } from '../../shared/errors.js';
import { appendWithin } from '../../shared/layers.js';
import type { WhenBusy } from '../../shared/options.js';
import type { PopupOutcome } from '../../shared/outcome.js';
import { popupAround } from '../../shared/popup-around.js';
import { isSheet, type Settings } from '../../shared/settings/settings.js';
import { otherDialogAround } from '../dismissal/other-dialogs.js';
import { pageHost, type HostedShowing } from '../host/page-host.js';
import { parentPopupOf, refusalOf } from './admission.js';

/** A showing, as its stacking sees it. */
interface Stacked extends HostedShowing {
  /** Aborts at the dismissal. */
  readonly pending: AbortSignal;
  readonly outcome: PopupOutcome | undefined;
}

/** The steps of a showing that depend on whether it is modal. */
export interface Stacking {
  readonly isModal: boolean;
  /** Asks for a turn. Throws if that is refused. */
  request(): void;
  /** Finds a temporary popup a place in the page. */
  adopt(): void;
  /** The panel is about to show, or to show again. */
  beforeShow(): void;
  /** The panel is about to leave. */
  beforeLeave(): void;
  /** The panel is out of the way, so the page can be given back. */
  afterLeave(): void;
}

/** How many modeless popups can be open at once. */
const mostModeless = 100;

function modalStacking(showing: Stacked, whenBusy: WhenBusy): Stacking {
  const { popup } = showing;
  let way: { anchor?: HTMLElement; returnFocus: boolean } = { returnFocus: true };
  return {
    isModal: true,
    request() {
      const refusal = pageHost.slot.request(showing, whenBusy);
      if (refusal) throw refusalOf(popup, refusal);
    },
    adopt: () => pageHost.element.append(popup),
    beforeShow: () => pageHost.cover(showing, showing.opener),
    beforeLeave() {
      way = { anchor: showing.anchor, returnFocus: popup.returnFocus }; // The options are about to lapse.
      pageHost.unlock(); // First, so that the page is restyled once for this and for the panel.
    },
    afterLeave: () => pageHost.uncover(way.anchor, way.returnFocus),
  };
}

/** The popup that a modeless one is opened from, and ends with. */
function parentOf({ popup, anchor, opener }: Stacked): HTMLElement | undefined {
  const isOpenAndUsable = (other: (HTMLElement & Partial<Settings>) | undefined) =>
    other !== popup && other?.open === true && pageHost.isUsable(other);
  const sources = [parentPopupOf(popup), popupAround(anchor), popupAround(opener), pageHost.slot.current?.popup];
  return sources.find(isOpenAndUsable);
}

function modelessStacking(showing: Stacked): Stacking {
  const { popup, opener, pending } = showing;
  const { modeless } = pageHost;
  let returnFocus: ReturnFocus | undefined;
  let hasDroppedFocus: (() => boolean) | undefined;
  let leave: (() => void) | undefined;
  return {
    isModal: false,
    request() {
      if (modeless.isReopening(showing)) {
        showing.end('outside');
        return;
      }
      if (modeless.all.length >= mostModeless) {
        throw new PopupError(
          'limit',
          `${describe(popup)} was refused: at most ${mostModeless} modeless popups can be open. Look for a loop that shows them.`,
        );
      }
      const parent = parentOf(showing);
      modeless.add(showing, parent, pending);
      listen(parent, 'dismissed', () => showing.end('removed'), pending);
      pageHost.slot.bypass(showing);
    },
    adopt() {
      // Another library's dialog, too, keeps focus from whatever is outside it.
      const modal = pageHost.topModal ?? otherDialogAround(opener);
      if (modal) appendWithin(modal, popup);
      else pageHost.element.append(popup);
    },
    beforeShow() {
      if (returnFocus) return;
      returnFocus = rememberFocus(opener);
      forwardFocus(popup, returnFocus, pending);
      hasDroppedFocus = watchDroppedFocus(popup, pending);
      pageHost.input.interrupt();
    },
    beforeLeave() {
      const { anchor } = showing;
      const hasFocus = popup.matches(':focus-within') || modeless.isWithin(popup, activeElement());
      if (!hasFocus && !hasDroppedFocus?.()) return;
      const isWanted = popup.returnFocus;
      leave = () => {
        if (showing.outcome?.reason !== 'outside') pageHost.input.interrupt(); // A press outside is meant to land.
        if (isWanted) returnFocus?.(anchor);
      };
    },
    afterLeave: () => leave?.(),
  };
}

/** A modeless popup is modal after all as a sheet, and where it stands outside a modal that shuts it off. */
export function stackingFor(showing: Stacked): Stacking {
  const { popup, isTemporary } = showing;
  if (!popup.modeless) return modalStacking(showing, popup.whenBusy);
  const canBeUsed = isTemporary || pageHost.isUsable(popup);
  return canBeUsed && !isSheet(popup) ? modelessStacking(showing) : modalStacking(showing, 'stack');
}
