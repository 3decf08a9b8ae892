import { isShadowRoot, matches, rootOf } from '../dom/nodes.js';
import { ancestors, find } from '../dom/tree.js';
import { unmasked } from '../dom/unmasked.js';
import { activeElement } from '../focus/active-element.js';

/** The topmost modal `<dialog>` that can be found. One in a shadow root is found only while it contains focus. */
export function topModalDialog(): HTMLElement | undefined {
  const withFocus = ancestors(activeElement()).find((element) => matches(element, 'dialog:modal'));
  return (
    withFocus ?? [...unmasked(document).getElementsByTagName('dialog')].findLast((dialog) => matches(dialog, ':modal'))
  );
}

/**
 * The element to append a node to so that it renders inside `box`. That is the shadow host if `box` is in a shadow root
 * and has a default slot, and otherwise `box` itself.
 */
export function lightParentFor(box: HTMLElement): Element {
  const root = rootOf(box);
  const hasSlot = find(box, (element) => matches(element, 'slot:not([name])')) !== undefined;
  return isShadowRoot(root) && hasSlot ? root.host : box;
}
