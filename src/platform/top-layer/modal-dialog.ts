import { isShadowRoot, matches, rootOf } from '../dom/nodes.js';
import { ancestors, find } from '../dom/tree.js';
import { unmasked } from '../dom/unmasked.js';
import { activeElement } from '../focus/focus.js';

/** The modal `<dialog>` on top, as far as it can be seen: one in a shadow root is found only while it has the focus. */
export function topModalDialog(): HTMLElement | undefined {
  const withFocus = ancestors(activeElement()).find((element) => matches(element, 'dialog:modal'));
  return (
    withFocus ?? [...unmasked(document).getElementsByTagName('dialog')].findLast((dialog) => matches(dialog, ':modal'))
  );
}

/** Where to put a node so that it is drawn inside `box`: in the box, or if that is a component's own, in the component. */
export function lightParentFor(box: HTMLElement): Element {
  const root = rootOf(box);
  const hasSlot = find(box, (element) => matches(element, 'slot:not([name])')) !== undefined;
  return isShadowRoot(root) && hasSlot ? root.host : box;
}
