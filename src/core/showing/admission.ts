import { anchorElementOf } from '../../features/anchor/find-anchor.js';
import { isRendered } from '../../platform/dom/is-rendered.js';
import { isNode } from '../../platform/dom/nodes.js';
import { ancestors } from '../../platform/dom/tree.js';
import { describe, PopupError } from '../../shared/errors.js';
import { popupAround } from '../../shared/popup-around.js';
import type { Settings } from '../../shared/settings/settings.js';
import { pageHost } from '../host/page-host.js';

/** The popup that this one is declared inside. */
export function parentPopupOf(popup: Element): (HTMLElement & Partial<Settings>) | undefined {
  return popupAround(ancestors(popup)[1]);
}

/** Why a popup cannot be shown where it stands, or by its anchor, if there is a reason. */
export function findFault(popup: HTMLElement & Settings, isTemporary: boolean): PopupError | undefined {
  if (!isTemporary && (parentPopupOf(popup)?.open === false || !isRendered(popup))) {
    return new PopupError(
      'hidden',
      `${describe(popup)} is inside something that is not rendered. Show that first, or move the popup out of it.`,
    );
  }
  const { anchor } = popup;
  // With no opener, as when a timer asks, the popup is centred.
  const isNamed = isNode(anchor) || (typeof anchor === 'string' && anchor !== 'opener');
  if (isNamed && !anchorElementOf(anchor, popup)) {
    return new PopupError(
      'not-found',
      `The anchor ${describe(anchor)} is not in the page. Give an element that is, or its id, or leave the anchor out.`,
    );
  }
  return undefined;
}

/** The error for a request that the slot has refused. */
export function refusalOf(popup: Element, code: 'busy' | 'limit'): PopupError {
  const cause =
    code === 'busy'
      ? `${describe(pageHost.slot.current?.popup)} is showing and whenBusy is "reject". Use "queue" to wait.`
      : 'at most 10,000 popups can wait and 100 can stack. Look for a loop that shows popups without awaiting them.';
  return new PopupError(code, `${describe(popup)} was refused: ${cause}`);
}
