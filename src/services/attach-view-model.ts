import { closestPopup } from '../core/elements/closest-popup.js';
import type { PopupEvent } from '../core/showing/events.js';
import { wrongUse } from '../mvvm/checks.js';
import type { Class } from '../mvvm/container.js';
import { Presenter, type Services } from '../mvvm/presenter.js';
import { NavigationService, type AttachOptions } from '../mvvm/services.js';
import type { Session } from '../mvvm/session.js';
import type { ViewModel } from '../mvvm/view-model.js';
import { pageGuards } from '../pages/page-guards.js';
import type { PopupNav } from '../pages/popup-nav.js';
import { isElement } from '../platform/dom/nodes.js';
import { listen } from '../platform/events/listen.js';
import { onAbort } from '../platform/lifetime.js';
import { askGuards } from '../shared/guards.js';
import { outcomeOf, type PopupOutcome } from '../shared/outcome.js';
import type { ServiceOptions } from './options.js';
import { followTitle } from './page-binding.js';
import { appDrivers, checkDefined, driveStack, isNav } from './stack-driver.js';

/** Runs a session's hooks as its page appears and disappears, until `signal` aborts. */
function followPage(page: Element, nav: PopupNav | undefined, session: Session, signal: AbortSignal): void {
  const popup = closestPopup(page);
  const update = () => {
    const isPopupShowing = !popup || popup.state === 'open' || popup.state === 'suspended';
    session.setOnTop(isPopupShowing && (!nav || nav.topPage === page));
  };
  for (const type of ['appearing', 'disappearing']) listen(page, type, update, signal);
  for (const type of ['opening', 'dismissed']) listen(popup, type, update, signal);
  update();

  // When the popup is dismissed, `<popup-nav>` calls the guards of pushed pages only. The guard of a root page has to
  // be called from the popup's `dismissing` event.
  const guard = session.options.beforeDismiss;
  const onDismissing = (event: PopupEvent<PopupOutcome>) => {
    if (nav && nav.declaredRoot !== page) return;
    const verdict = askGuards([() => guard(event.detail)]);
    if (verdict !== true) event.waitUntil(verdict);
  };
  pageGuards.set(page, guard);
  popup?.addEventListener('dismissing', onDismissing);
  onAbort(signal, () => {
    if (pageGuards.get(page) === guard) pageGuards.delete(page);
    popup?.removeEventListener('dismissing', onDismissing);
  });
  session.attach((result) => void (nav ? nav.dismissPage(page, result) : popup?.dismiss(result)));
}

/** Resolves when the session's signal aborts, or the page is taken out of its stack's markup. */
function keepAttached(page: Element, nav: PopupNav | undefined, session: Session): Promise<PopupOutcome> {
  const attached = new AbortController();
  const { signal } = attached;
  const endIfGone = () => {
    if (page.parentNode !== nav) attached.abort();
  };
  listen(session.options.signal, 'abort', () => attached.abort(), signal);
  listen(page, 'popped', endIfGone, signal);
  followTitle(page, session.viewModel, signal);
  followPage(page, nav, session, signal);
  return new Promise((resolve) => onAbort(signal, () => resolve(outcomeOf('removed'))));
}

/**
 * Sets the `viewModel` property of a page that is already in the markup, and returns the view model. The hooks run as
 * they do for a pushed page. In a `<popup-nav>`, the view model can inject the stack's `NavigationService`. That is the
 * one from `createNavigationService`, unless `views` or `routes` are given here.
 */
export function attachViewModel<VM extends ViewModel>(
  page: Element,
  type: VM | Class<VM>,
  options: ServiceOptions & AttachOptions<NoInfer<VM>> = {},
): VM {
  if (!isElement(page)) throw wrongUse('The page of attachViewModel', page, 'Give an element, such as a <popup-page>.');
  const nav = isNav(page.parentNode) ? page.parentNode : undefined;
  if (nav) checkDefined(nav);
  const appDriver = nav && appDrivers.get(nav);
  const hasOwnOptions = Boolean(options.views ?? options.routes);
  const driver =
    nav && (appDriver && !hasOwnOptions ? appDriver : driveStack(nav, { ...appDriver?.options, ...options }));
  const services: Services = driver ? [[NavigationService, driver.service]] : [];
  const presenter = driver?.presenter ?? new Presenter('pages');
  const viewModel = presenter.attach(type, options, services, (session) => keepAttached(page, nav, session));
  Object.assign(page, { viewModel });
  return viewModel;
}
