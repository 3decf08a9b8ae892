import { onAbort } from '../dom/lifetime.js';
import { listen } from '../dom/listen.js';
import { isNode } from '../dom/nodes.js';
import type { AppPopup } from '../elements/app-popup.js';
import { isPopup } from '../elements/closest-popup.js';
import type { PopupOptions } from '../model/options.js';
import type { PopupOutcome } from '../model/outcome.js';
import type { Session } from '../mvvm/session.js';
import { showPopupAsync } from '../show/show-popup.js';
import { sessions } from './pop-popup.js';
import { contentOf, isElementClass } from './view-content.js';

/** Ties a popup whose turn has come to its view model, until it is dismissed. */
function bind(popup: AppPopup, session: Session, isTemporary: boolean): void {
  const { viewModel } = session;
  const pending = new AbortController();
  const hasLabel = !isTemporary || popup.label !== undefined;
  listen(popup, 'dismissed', () => pending.abort(), pending.signal);
  sessions.set(popup, session);
  session.gone = new Promise((resolve) => popup.addEventListener('closed', resolve, { once: true }));
  session.attach((result) => {
    if (!pending.signal.aborted) popup.dismiss(result);
  });
  const follow = () => {
    popup.busy = viewModel.isBusy;
    if (!hasLabel) popup.label = viewModel.title;
  };
  onAbort(pending.signal, viewModel.subscribe(follow));
  onAbort(pending.signal, () => {
    popup.busy = false;
    sessions.delete(popup);
  });
  session.setOnTop(true);
}

/** Shows a session's view in a popup, or as the popup if it is one. An id must have been looked up. */
export async function showInPopup(
  given: unknown,
  session: Session,
  onTurn: (popup: AppPopup) => void,
  defaults: PopupOptions,
): Promise<PopupOutcome> {
  const { viewModel } = session;
  const options = { ...defaults, ...session.options };
  const start = (popup: AppPopup, isTemporary: boolean) => {
    onTurn(popup);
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

  // A declared popup can serve one view model at a time, and a second showing would join the first.
  while (view.open) await new Promise((resolve) => view.addEventListener('dismissed', resolve, { once: true }));
  const waiting = new AbortController();
  const onOpening = () => start(Object.assign(view, { viewModel }), isPopupClass);
  listen(view, 'opening', onOpening, waiting.signal, { once: true });
  return view.showAsync(options).finally(() => waiting.abort());
}
