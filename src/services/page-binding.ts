import type { Session } from '../mvvm/session.js';
import type { ViewModel } from '../mvvm/view-model.js';
import type { PopupNav } from '../pages/popup-nav.js';
import { isElement } from '../platform/dom/nodes.js';
import { listen } from '../platform/events/listen.js';
import { onAbort } from '../platform/lifetime.js';
import type { PopupOutcome } from '../shared/outcome.js';
import { contentOf } from './view-content.js';

/** Keeps the page's `heading` equal to the view model's title, unless the page has a heading of its own. */
export function followTitle(page: Element & { heading?: unknown }, viewModel: ViewModel, signal: AbortSignal): void {
  const showTitle = () => {
    page.heading = viewModel.title;
  };
  if (!page.heading) onAbort(signal, viewModel.subscribe(showTitle));
}

/** Connects a page to its view model. Returns a signal that aborts when the page is popped. */
function bind(nav: PopupNav, page: Element, session: Session): AbortSignal {
  const untilPopped = new AbortController();
  const { signal } = untilPopped;
  session.attach((result) => {
    if (!signal.aborted) void nav.dismissPage(page, result);
  });
  listen(page, 'appearing', () => session.setOnTop(true), signal);
  // `disappearing` also fires for a page that is being popped. In that case the session runs the hook itself, after the
  // caller's promise has settled.
  const coverUnlessPopped = () => {
    if (!signal.aborted) session.setOnTop(false);
  };
  listen(page, 'disappearing', () => queueMicrotask(coverUnlessPopped), signal);
  listen(page, 'popped', () => untilPopped.abort(), signal);
  return signal;
}

/** Pushes a session's view, and resolves with its outcome. If the view was an id, pass the element that it names. */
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
