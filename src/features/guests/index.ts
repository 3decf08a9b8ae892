import type { Feature } from '../../core/features.js';
import { pageHost } from '../../core/host/page-host.js';
import { afterRaising, ensureFocus, openerInOtherDialog } from '../../core/modality/make-modal.js';
import { whileOnTop, type BehaviourContext, type PageBlocker } from '../../core/showing/behaviour.js';
import { matches } from '../../platform/dom/nodes.js';
import { forwardCloseRequests } from '../../platform/events/close-watcher.js';
import { activeElement } from '../../platform/focus/active-element.js';
import { focusedIn } from '../../platform/focus/focus.js';
import { lifetimeWithin } from '../../platform/lifetime.js';
import { withValue } from '../../platform/live.js';
import { raise } from '../../platform/top-layer/top-layer.js';
import { admitGuests, findGuests, type Guests } from './admit-guests.js';
import { guestsReaders } from './settings.js';
import { findSharedContainers } from './shared-containers.js';
import { warnOfUnreachableLists } from './unreachable-lists.js';

/**
 * Blocks the page with `inert` attributes, since a modal dialog would block the guests too. Returns whether that
 * worked.
 */
function blockAllButGuests(context: BehaviourContext, guests: Guests, signal: AbortSignal): boolean {
  const { panel } = context;
  if (!panel.offsetWidth) return false; // jsdom and happy-dom have no top layer.
  const attempt = lifetimeWithin(signal);
  raise(panel, 'popover');
  admitGuests(panel, pageHost.backdrop, guests, attempt.signal);
  ensureFocus(context);
  // A popup that resumes may give focus back to a guest. If neither has focus, the page has a modal dialog of its own,
  // and only another modal dialog can be used above that.
  if (![panel, ...findGuests(panel, guests)].some(focusedIn)) {
    attempt.abort();
    return false;
  }
  forwardCloseRequests(panel, signal);
  afterRaising(panel);
  return true;
}

function choosePageBlocker(context: BehaviourContext, usual: PageBlocker): PageBlocker {
  const { panel, settings, showing } = context;
  const origins = [panel, openerInOtherDialog(showing), activeElement()];
  const shared = findSharedContainers(settings.current.guests, origins);
  const block = (selector: string | undefined, untilChanged: AbortSignal) => {
    if (!selector || !blockAllButGuests(context, { selector, shared }, untilChanged)) usual(untilChanged);
  };
  return (signal) => withValue(settings, 'guests', block, signal);
}

function suggestGuests({ panel, showing }: BehaviourContext, signal: AbortSignal): void {
  if (showing.isModal) warnOfUnreachableLists(panel, openerInOtherDialog(showing), signal);
}

/** Keeps other libraries' lists, pickers and toasts usable above a popup. */
export const guestsFeature: Feature = {
  name: 'guests',
  settings: guestsReaders,
  behaviours: [whileOnTop(suggestGuests)],
  choosePageBlocker,
  belongsToPopup: (element, { guests }) => guests !== undefined && matches(element, guests),
};
