import { runResets } from '../shared/reset.js';
import { removeBackdrop } from './host/backdrop.js';
import { pageHost } from './host/page-host.js';

/** How often `resetPopups` goes round, in case a handler shows another popup each time. */
const mostRounds = 100;

/** Ends every popup, showing or waiting, with reason `close`. It cannot be vetoed. */
export function dismissAll(): void {
  pageHost.dismissAll();
}

/** For your tests: ends everything at once, with no animation, and forgets defaults and messages. */
export function resetPopups(): void {
  runResets();
  for (let round = 0; round < mostRounds && pageHost.showings.size > 0; round++) {
    pageHost.dismissAll();
    for (const showing of [...pageHost.showings]) showing.skipExit();
  }
  for (const { backdrop } of pageHost.elements) removeBackdrop(backdrop);
}
