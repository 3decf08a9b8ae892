import { admitGuests, findGuests, type Guests } from '../../features/guests/admit-guests.js';
import { forwardCloseRequests } from '../../platform/events/close-watcher.js';
import { listen } from '../../platform/events/listen.js';
import { focusedIn } from '../../platform/focus/focus.js';
import { lifetimeWithin } from '../../platform/lifetime.js';
import { raise } from '../../platform/top-layer/top-layer.js';

/** Makes everything but the panel and its guests unusable, for a lifetime. */
export function blockPage(
  panel: HTMLDialogElement,
  backdrop: HTMLElement | undefined,
  guests: Guests | undefined,
  moveFocusIn: () => void,
  signal: AbortSignal,
): void {
  // Content that renders a moment late had nothing to focus at first.
  const ensureFocus = () => {
    if ((focusedIn(panel) ?? panel) === panel) moveFocusIn();
  };

  if (guests && panel.offsetWidth) {
    const withGuests = lifetimeWithin(signal);
    raise(panel, 'popover');
    admitGuests(panel, backdrop, guests, withGuests.signal);
    ensureFocus();
    // A popup that resumes may give focus back to a guest.
    const hasFocus = [panel, ...findGuests(panel, guests)].some(focusedIn);
    // Under a modal dialog of the page's own, only another modal dialog can be used.
    if (hasFocus) return forwardCloseRequests(panel, signal);
    withGuests.abort();
  }

  const showModal = () => {
    raise(panel, 'modal');
    ensureFocus();
  };
  // The browser closes a dialog on its own at a second close request, whatever was vetoed.
  const onClose = () => {
    if (!panel.open) showModal();
  };
  showModal();
  listen(panel, 'close', onClose, signal);
}
