import { matches } from '../dom/nodes.js';
import { unmasked } from '../dom/unmasked.js';
import { listen } from '../events/listen.js';
import { onAbort } from '../lifetime.js';
import { focusedIn } from './focus.js';

/** A reason to pause a countdown. */
type Attention = 'pointer' | 'focus' | 'hidden tab';

/**
 * Tells `onChange` whether the pointer is over `box`, whether focus is on something in it that matches `focusable`,
 * and whether the tab is hidden. When `signal` aborts, all three are reported as false.
 */
export function watchAttention(
  box: HTMLElement,
  focusable: string,
  onChange: (reason: Attention, isActive: boolean) => void,
  signal: AbortSignal,
): void {
  const checkTab = () => onChange('hidden tab', unmasked(document).hidden);
  const checkFocus = () => onChange('focus', matches(focusedIn(box), focusable));
  // `:hover` is not used, because it stays on after a tap.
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
