import { isShadowRoot, matches, rootOf } from '../dom/nodes.js';
import { ancestors } from '../dom/tree.js';
import { unmasked } from '../dom/unmasked.js';

/** The selected range, including inside the shadow roots around `active` if the browser supports that. */
function selectedRange(selection: Selection, active: Element): AbstractRange | undefined {
  const shadowRoots = [...new Set(ancestors(active).map(rootOf))].filter(isShadowRoot);
  // Safari 17 has an older signature for `getComposedRanges`, and throws on this one.
  try {
    return selection.getComposedRanges({ shadowRoots })[0];
  } catch {
    return selection.getRangeAt(0);
  }
}

/** Remembers the selected text, or the caret in editable text, and returns a function that restores it. */
export function rememberSelection(active: HTMLElement): () => void {
  const selection = unmasked(document).getSelection();
  // An `<input>` or `<textarea>` keeps its own selection.
  const range = selection?.rangeCount && !matches(active, 'input,textarea') && selectedRange(selection, active);
  if (!range || (range.collapsed && !unmasked(active).isContentEditable)) return () => undefined;

  const { direction, anchorNode, anchorOffset }: Partial<Selection> = selection;
  // Older versions of Chrome have no `direction`.
  const isBackward = direction
    ? direction === 'backward'
    : anchorNode === range.endContainer && anchorOffset === range.endOffset;
  // Live ranges, which follow changes to the text. One for each end, since the ends may be in different trees.
  const start = caretAt(range.startContainer, range.startOffset);
  const end = caretAt(range.endContainer, range.endOffset);
  const anchor = isBackward ? end : start;
  const extent = isBackward ? start : end;
  return () => selection.setBaseAndExtent(anchor.endContainer, anchor.endOffset, extent.endContainer, extent.endOffset);
}

function caretAt(node: Node, offset: number): Range {
  const caret = unmasked(document).createRange();
  caret.setStart(node, offset);
  caret.collapse(true);
  return caret;
}
