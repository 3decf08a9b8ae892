import { matches } from '../../platform/dom/nodes.js';
import { addDefaultAction } from '../../platform/events/default-action.js';
import { capture, listen } from '../../platform/events/listen.js';

/** Elements that are activated by a click on any of their descendants. */
const activatedFromInside = 'label,a[href],summary,button';

/** Elements whose own click behaviour `preventDefault()` would cancel. */
const hasClickBehaviour =
  'label,a[href],area[href],summary,input,select,textarea,video,audio,[popovertarget],[commandfor],form button:not([type=button])';

/** Keeps a click in the panel from activating a label, link or button that the popup is declared in. */
export function containClicks(popup: Element, signal: AbortSignal): void {
  const onClick = (event: Event) => {
    const path = event.composedPath();
    const popupIndex = path.indexOf(popup);
    const isInControl = path.slice(popupIndex).some((node) => matches(node, activatedFromInside));
    const needsDefault = path.slice(0, popupIndex).some((node) => matches(node, hasClickBehaviour));
    if (isInControl && !needsDefault) addDefaultAction(event, () => event.preventDefault());
  };
  listen(popup, 'click', onClick, signal, capture);
}
