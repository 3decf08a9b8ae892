import { matches } from '../../platform/dom/nodes.js';
import { byDefault } from '../../platform/events/default-action.js';
import { capture, listen } from '../../platform/events/listen.js';

/** What a click on anything inside it activates. */
const activatedFromInside = 'label,a[href],summary,button';

/** What has a use of its own for a click, which preventing it would undo. */
const usesClicks =
  'label,a[href],area[href],summary,input,select,textarea,video,audio,[popovertarget],[commandfor],form button:not([type=button])';

/** Keeps a click in the panel from activating a label, link or button that the popup is declared in. */
export function containClicks(popup: Element, signal: AbortSignal): void {
  const onClick = (event: Event) => {
    const path = event.composedPath();
    const edge = path.indexOf(popup);
    const isInControl = path.slice(edge).some((node) => matches(node, activatedFromInside));
    const isUsed = path.slice(0, edge).some((node) => matches(node, usesClicks));
    if (isInControl && !isUsed) byDefault(event, () => event.preventDefault());
  };
  listen(popup, 'click', onClick, signal, capture);
}
