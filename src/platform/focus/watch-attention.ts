import { matches } from '../dom/nodes.js';
import { unmasked } from '../dom/unmasked.js';
import { listen } from '../events/listen.js';
import { onAbort } from '../lifetime.js';
import { focusedIn } from './focus.js';

/** Why a time may have to hold. */
type Attention = 'pointer' | 'focus' | 'hidden tab';

/**
 * Tells `onChange` whether the pointer is over `box`, whether focus is on something in it that matches `focusable`,
 * and whether the tab is hidden. When the lifetime ends, none is so any longer.
 */
export function watchAttention(
  box: HTMLElement,
  focusable: string,
  onChange: (reason: Attention, isSo: boolean) => void,
  signal: AbortSignal,
): void {
  const checkTab = () => onChange('hidden tab', unmasked(document).hidden);
  const checkFocus = () => onChange('focus', matches(focusedIn(box), focusable));
  // Not `:hover`, which a tap leaves behind.
  listen(box, ['pointerenter', 'pointermove'], () => onChange('pointer', true), signal);
  listen(box, 'pointerleave', () => onChange('pointer', false), signal);
  listen(box, ['focusin', 'focusout'], checkFocus, signal);
  listen(document, 'visibilitychange', checkTab, signal);
  onAbort(signal, () => {
    for (const reason of ['pointer', 'focus', 'hidden tab'] as const) onChange(reason, false);
  });
  checkTab();
  checkFocus();
}
