import { makeFocusableIfScrollable } from '../../platform/dom/focusable-if-scrollable.js';
import { focusedIn, reveal, wantsFocus } from '../../platform/focus/focus.js';
import { viewportHeight } from '../../platform/globals.js';
import type { PanelParts } from '../elements/panel-parts.js';

/** A viewport that is lower than this, in px, is very short, as it is at 400% zoom. */
const shortViewport = 384;
/** The least height in which a body can scroll by itself, in em. */
const minBodyHeight = 5;
/** The most of the frame's height that the footer may cover while the rest scrolls under it. */
const maxFooterShare = 0.6;

/** Whether the header and the footer leave the body too little room to scroll in. */
function isCramped({ frame, header, body, footer }: PanelParts): boolean {
  if (viewportHeight() >= shortViewport) return false;
  const room = frame.clientHeight - header.offsetHeight - footer.offsetHeight;
  return body.scrollHeight > room + 1 && room < minBodyHeight * parseFloat(getComputedStyle(body).fontSize);
}

/**
 * Decides what scrolls. Usually that is the body alone. If it has too little room, the header scrolls away with it, and
 * so does the footer if it is tall. Either way there is one scroller.
 */
export function chooseScroller(parts: PanelParts): void {
  const { frame, body, footer } = parts;
  const scrollsAsOne = isCramped(parts);
  const isFooterPinned = scrollsAsOne && footer.offsetHeight <= frame.clientHeight * maxFooterShare;
  const hasJustBegun = scrollsAsOne && !frame.classList.contains('scrolls-as-one');
  frame.classList.toggle('scrolls-as-one', scrollsAsOne);
  frame.classList.toggle('pins-footer', isFooterPinned);
  if (isFooterPinned) frame.style.setProperty('--_footer-height', `${footer.offsetHeight}px`);
  // With focus in the body, the arrow keys scroll the frame.
  if (scrollsAsOne) body.tabIndex = 0;
  else makeFocusableIfScrollable(body);

  if (!hasJustBegun) return;
  frame.scrollTop = 0;
  const focused = focusedIn(frame);
  // As at any size, only a control that asked for focus is scrolled into view.
  if (focused && wantsFocus(focused)) reveal(focused);
}
