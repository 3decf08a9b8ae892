import { otherDialogAround } from '../../core/dismissal/other-dialogs.js';
import type { ActiveShowing } from '../../core/host/active-showing.js';
import { pageHost } from '../../core/host/page-host.js';
import type { Stacking } from '../../core/showing/behaviour.js';
import { matches } from '../../platform/dom/nodes.js';
import { ancestors, contains } from '../../platform/dom/tree.js';
import { listen } from '../../platform/events/listen.js';
import { activeElement } from '../../platform/focus/active-element.js';
import { forwardFocus, rememberFocus, type ReturnFocus } from '../../platform/focus/remember-focus.js';
import { watchDroppedFocus } from '../../platform/focus/watch-dropped-focus.js';
import { describe, PopupError } from '../../shared/errors.js';
import { appendToModal, isUsable, topModal } from '../../shared/layers.js';
import { parentPopupOf, popupAround } from '../../shared/popup-around.js';
import type { Settings } from '../../shared/settings/settings.js';
import { userInput } from '../../shared/user-input.js';
import { modelessBehaviours } from './behaviours.js';
import { modelessPopups } from './modeless-popups.js';

/** How many modeless popups can be open at once. */
const maxModeless = 100;

/** The open popup that a modeless one was opened from. The modeless one ends when that does. */
function findParent({ popup, anchor, opener }: ActiveShowing): HTMLElement | undefined {
  const isOpenAndUsable = (other: (HTMLElement & Partial<Settings>) | undefined) =>
    other !== popup && other?.open === true && isUsable(other);
  const candidates = [parentPopupOf(popup), popupAround(anchor), popupAround(opener), pageHost.slot.current?.popup];
  return candidates.find(isOpenAndUsable);
}

/** The open dialog or popover that a temporary popup must be inside to be usable, if any. */
function findContainer(opener: HTMLElement | undefined): HTMLElement | undefined {
  // Another library's dialog also keeps focus away from whatever is outside it.
  const modal = topModal() ?? otherDialogAround(opener);
  // The browser closes a popover on a click anywhere but in its descendants.
  const popover = ancestors(opener).find((element) => matches(element, ':popover-open:not([popover=manual])'));
  return popover && (!modal || contains(modal, popover)) ? popover : modal;
}

/** The popup opens at once, beside whatever holds the modal slot. */
export function modelessStacking(showing: ActiveShowing): Stacking {
  const { popup, opener, untilDismissed } = showing;
  let isInHost = false;
  let returnFocus: ReturnFocus | undefined;
  let hasDroppedFocus: (() => boolean) | undefined;
  let giveFocusBack: (() => void) | undefined;
  return {
    isModal: false,
    behaviours: modelessBehaviours,
    request() {
      if (modelessPopups.isReopening(showing)) {
        showing.end('outside');
        return;
      }
      if (pageHost.besideSlot.size >= maxModeless) {
        throw new PopupError(
          'limit',
          `${describe(popup)} was refused: at most ${maxModeless} modeless popups can be open. Look for a loop that shows them.`,
        );
      }
      const parent = findParent(showing);
      modelessPopups.add(showing, parent);
      listen(parent, 'dismissed', () => showing.end('removed'), untilDismissed);
      pageHost.slot.bypass(showing);
    },
    insert() {
      // If its host has been removed, it moves to another host. A modal that has opened since must stay above it.
      const container = isInHost ? undefined : findContainer(opener);
      isInHost = !container;
      if (container) appendToModal(container, popup);
      else pageHost.element.append(popup);
    },
    beforeShow() {
      if (returnFocus) return;
      returnFocus = rememberFocus(opener);
      forwardFocus(popup, returnFocus, untilDismissed);
      hasDroppedFocus = watchDroppedFocus(popup, untilDismissed);
      userInput.discardUnfinishedInput();
    },
    beforeLeave() {
      const { anchor } = showing;
      const hasFocus = popup.matches(':focus-within') || modelessPopups.isWithin(popup, activeElement());
      if (!hasFocus && !hasDroppedFocus?.()) return;
      const shouldReturnFocus = popup.returnFocus;
      giveFocusBack = () => {
        // A press outside the popup is meant for what it lands on, so it is not discarded.
        if (showing.outcome?.reason !== 'outside') userInput.discardUnfinishedInput();
        if (shouldReturnFocus) returnFocus?.(anchor);
      };
    },
    afterLeave: () => giveFocusBack?.(),
  };
}
