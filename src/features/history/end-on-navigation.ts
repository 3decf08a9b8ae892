import { pageHost } from '../../core/host/page-host.js';
import { withValue } from '../../platform/live.js';
import type { LiveSettings } from '../../shared/settings/settings.js';

/** Calls `end` once the app is on another route than now, if the popup asks for that. It may be waiting meanwhile. */
export function endOnNavigation(settings: LiveSettings<'endOnNavigation'>, end: () => void, signal: AbortSignal): void {
  const hasLeft = pageHost.route.mark();
  const check = () => {
    if (hasLeft()) end();
  };
  const follow = (isWanted: boolean, untilChanged: AbortSignal) => {
    if (isWanted) pageHost.route.onChange(check, untilChanged);
  };
  withValue(settings, 'endOnNavigation', follow, signal);
}
