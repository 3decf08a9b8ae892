import type { Session } from '../mvvm/session.js';
import type { ViewModel } from '../mvvm/view-model.js';
import type { PopupNav } from '../pages/popup-nav.js';
import { isElement } from '../platform/dom/nodes.js';
import { listen } from '../platform/events/listen.js';
import { onAbort } from '../platform/lifetime.js';
import type { PopupOutcome } from '../shared/outcome.js';
import { contentOf } from './view-content.js';

/** Keeps the view model's title in the bar of a page that has no heading of its own. */
export function followTitle(page: Element & { heading?: unknown }, viewModel: ViewModel, signal: AbortSignal): void {
  const showTitle = () => {
    page.heading = viewModel.title;
  };
  if (!page.heading) onAbort(signal, viewModel.subscribe(showTitle));
}

/** Ties a page to its view model, until it is popped. */
function bind(nav: PopupNav, page: Element, session: Session): AbortSignal {
  const pending = new AbortController();
  const { signal } = pending;
  session.attach((result) => {
    if (!signal.aborted) void nav.dismissPage(page, result);
  });
  listen(page, 'appearing', () => session.setOnTop(true), signal);
  // A page that is popped disappears too, but its hook waits until the caller has been answered.
  const coverUnlessPopped = () => {
    if (!signal.aborted) session.setOnTop(false);
  };
  listen(page, 'disappearing', () => queueMicrotask(coverUnlessPopped), signal);
  listen(page, 'popped', () => pending.abort(), signal);
  return signal;
}

/** Pushes a session's view, and gives its outcome. An id must have been looked up. */
export function showPage(nav: PopupNav, view: unknown, session: Session): Promise<PopupOutcome> {
  const { viewModel, options } = session;
  if (isElement(view) && view.parentNode === nav) {
    bind(nav, Object.assign(view, { viewModel }), session);
    return nav.pushAsync(view, options);
  }
  return nav.pushAsync((context) => {
    const page = context.container;
    followTitle(page, viewModel, bind(nav, page, session));
    return contentOf(view, viewModel, context);
  }, options);
}
