import { Countdown } from '../../platform/countdown.js';
import { watchAttention } from '../../platform/focus/watch-attention.js';
import { onAbort } from '../../platform/lifetime.js';
import { withValue } from '../../platform/live.js';
import type { Recurring } from '../../platform/recurring.js';
import type { LiveSettings } from '../../shared/settings/settings.js';
import type { PanelParts } from '../elements/panel-parts.js';

const fields = 'input:not([type=button],[type=submit],[type=reset]),select,textarea,:read-write';

/**
 * Calls `expire` once the panel has been on top for a total of `timeout` ms. Changing `timeout` restarts the timer.
 * With `countdown`, a bar shows the time left, and the timer pauses while the pointer is over the popup, a field in it
 * has focus, or the tab is hidden.
 */
export function countDown(
  { frame, countdown: bar }: PanelParts,
  settings: LiveSettings<'timeout' | 'countdown'>,
  onTop: Recurring,
  expire: () => void,
  signal: AbortSignal,
): void {
  const countFrom = (timeout: number | undefined, untilChanged: AbortSignal) => {
    bar.hidden = true;
    if (!timeout) return;
    const countdown = new Countdown(timeout, expire, untilChanged);
    const showBar = (isShown: boolean, whileShown: AbortSignal) => {
      bar.hidden = !isShown;
      if (!isShown) return;
      countdown.drawOn(bar);
      watchAttention(frame, fields, (reason, isActive) => countdown.setPaused(reason, isActive), whileShown);
    };
    withValue(settings, 'countdown', showBar, untilChanged);
    onTop.during((period) => {
      countdown.setPaused('start', false);
      onAbort(period, () => countdown.setPaused('start', true));
    }, untilChanged);
  };
  withValue(settings, 'timeout', countFrom, signal);
}
