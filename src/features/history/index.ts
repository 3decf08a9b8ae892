import type { Feature } from '../../core/features.js';
import type { ActiveShowing } from '../../core/host/active-showing.js';
import { pageHost } from '../../core/host/page-host.js';
import type { BehaviourContext } from '../../core/showing/behaviour.js';
import { watchForRestoredCopies } from '../../platform/dom/added-attributes.js';
import { whileSet } from '../../platform/live.js';
import { pageWide } from '../../shared/page-wide.js';
import { HistoryEntry } from './history-entry.js';
import { RouteWatcher } from './route-watcher.js';
import { historyReaders } from './settings.js';

export const historyEntry = pageWide('historyEntry', () => new HistoryEntry());
const routeWatcher = new RouteWatcher();

/** Keeps an extra history entry in place while the popup has `history`, so that Back dismisses it. */
function holdHistoryEntry({ settings }: BehaviourContext, signal: AbortSignal): void {
  whileSet(settings, 'history', (whileOn) => historyEntry.hold(whileOn), signal);
}

/** Ends a showing that has `end-on-navigation` when the route changes, even if it is still waiting for its turn. */
function endOnRouteChange(showing: ActiveShowing): void {
  const hasLeftRoute = routeWatcher.mark();
  const check = () => {
    if (hasLeftRoute()) showing.end('navigation');
  };
  const { settings, untilDismissed } = showing;
  whileSet(settings, 'endOnNavigation', (whileOn) => routeWatcher.onChange(check, whileOn), untilDismissed);
}

/** Lets the browser's Back button dismiss a popup, and ends popups when the route changes. */
export const historyFeature: Feature = {
  name: 'history',
  settings: historyReaders,
  behaviours: [holdHistoryEntry],
  // These listeners must be added before the router's, so that they can hide our own history moves from it.
  onRegister() {
    routeWatcher.watch();
    historyEntry.watch(() => pageHost.closeRequestTarget?.requestLightDismiss('back'));
    watchForRestoredCopies();
  },
  onRequest: endOnRouteChange,
  // If the caller navigated while the extra entry was still being removed, removing it would undo that navigation.
  beforeAnswer: () => historyEntry.settled,
};
