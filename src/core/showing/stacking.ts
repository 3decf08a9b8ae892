import { describe, PopupError } from '../../shared/errors.js';
import type { WhenBusy } from '../../shared/options.js';
import { watchBackdrop } from '../dismissal/backdrop.js';
import { isolateKeys } from '../dismissal/other-dialogs.js';
import type { ActiveShowing } from '../host/active-showing.js';
import { pageHost } from '../host/page-host.js';
import { keepFieldInView } from '../layout/follow-layout.js';
import { dismissOnCloseRequest, makeModal, openerInOtherDialog } from '../modality/make-modal.js';
import { whileOnTop, type Behaviour, type Stacking } from './behaviour.js';

/** Blocks the page and dismisses on Escape or a click on the backdrop. They start in this order. */
const modalBehaviours: Behaviour[] = [
  ({ panel }, signal) => keepFieldInView(panel, signal),
  whileOnTop(({ panel, showing }, signal) =>
    watchBackdrop(panel, pageHost.backdrop, () => showing.requestLightDismiss('backdrop'), signal),
  ),
  whileOnTop(({ popup, showing }, signal) => isolateKeys(popup, openerInOtherDialog(showing), signal)),
  whileOnTop(dismissOnCloseRequest),
  makeModal,
];

function refusalOf(popup: Element, code: 'busy' | 'limit'): PopupError {
  const cause =
    code === 'busy'
      ? `${describe(pageHost.slot.current?.popup)} is showing and whenBusy is "reject". Use "queue" to wait.`
      : 'at most 10,000 popups can wait and 100 can stack. Look for a loop that shows popups without awaiting them.';
  return new PopupError(code, `${describe(popup)} was refused: ${cause}`);
}

/** The usual stacking: the popup waits for the modal slot, and then covers the page. */
export function modalStacking(showing: ActiveShowing, whenBusy: WhenBusy): Stacking {
  const { popup } = showing;
  let anchor: HTMLElement | undefined;
  let returnsFocus = true;
  return {
    isModal: true,
    behaviours: modalBehaviours,
    request() {
      const refusal = pageHost.slot.request(showing, whenBusy);
      if (refusal) throw refusalOf(popup, refusal);
    },
    insert: () => pageHost.element.append(popup),
    beforeShow: () => pageHost.cover(showing),
    beforeLeave() {
      // These are read now, because the call's options no longer apply by `afterLeave`.
      anchor = showing.anchor;
      returnsFocus = popup.returnFocus;
      // Before the dialog closes, so that the browser recalculates the page's styles once for both changes.
      pageHost.unlockScroll();
    },
    afterLeave: () => pageHost.uncover(anchor, returnsFocus),
  };
}
