import type { AppPopup } from '../core/elements/app-popup.js';
import { isPopup } from '../core/elements/closest-popup.js';
import { showPopupAsync } from '../core/show-popup.js';
import type { Session } from '../mvvm/session.js';
import { isNode } from '../platform/dom/nodes.js';
import { listen } from '../platform/events/listen.js';
import { lifetimeWithin, onAbort } from '../platform/lifetime.js';
import type { PopupOptions } from '../shared/options.js';
import type { PopupOutcome } from '../shared/outcome.js';
import { sessions } from './pop-popup.js';
import { contentOf, isElementClass } from './view-content.js';

/** Connects a popup that is opening to its view model, until the popup is dismissed. */
function bind(popup: AppPopup, session: Session, isTemporary: boolean): void {
  const { viewModel } = session;
  const untilDismissed = new AbortController();
  const hasLabel = !isTemporary || popup.label !== undefined;
  listen(popup, 'dismissed', () => untilDismissed.abort(), untilDismissed.signal);
  sessions.set(popup, session);
  session.gone = new Promise((resolve) => popup.addEventListener('closed', resolve, { once: true }));
  session.attach((result) => {
    if (!untilDismissed.signal.aborted) popup.dismiss(result);
  });
  const syncPopup = () => {
    popup.busy = viewModel.isBusy;
    if (!hasLabel) popup.label = viewModel.title;
  };
  onAbort(untilDismissed.signal, viewModel.subscribe(syncPopup));
  onAbort(untilDismissed.signal, () => {
    popup.busy = false;
    sessions.delete(popup);
  });
  session.setOnTop(true);
}

/** Resolves when a popup is dismissed, or as soon as `signal` aborts. */
function nextDismissal(popup: AppPopup, signal: AbortSignal): Promise<void> {
  const waiting = lifetimeWithin(signal);
  listen(popup, 'dismissed', () => waiting.abort(), waiting.signal);
  return new Promise((resolve) => onAbort(waiting.signal, resolve));
}

/**
 * Shows a session's view in a temporary popup, or directly if the view is itself a popup. If the view was an id, pass
 * the element that it names.
 */
export async function showInPopup(
  given: unknown,
  session: Session,
  onOpen: (popup: AppPopup) => void,
  defaults: PopupOptions,
): Promise<PopupOutcome> {
  const { viewModel } = session;
  const options = { ...defaults, ...session.options };
  const start = (popup: AppPopup, isTemporary: boolean) => {
    onOpen(popup);
    bind(popup, session, isTemporary);
  };
  const isPopupClass = isElementClass(given) && 'showAsync' in given.prototype;
  const view = isPopupClass ? Object.assign(new given(), { viewModel }) : given;
  if (!isNode(view) || !isPopup(view)) {
    return showPopupAsync((context) => {
      start(context.container as AppPopup, true);
      return contentOf(view, viewModel, context);
    }, options);
  }

  // A declared popup can have only one view model at a time, and a second `showAsync` would share the first one's
  // outcome.
  while (view.open && !options.signal.aborted) await nextDismissal(view, options.signal);
  const waiting = new AbortController();
  const onOpening = () => start(Object.assign(view, { viewModel }), isPopupClass);
  listen(view, 'opening', onOpening, waiting.signal, { once: true });
  return view.showAsync(options).finally(() => waiting.abort());
}
