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

/** Runs a session's hooks as its page comes into sight and goes, until `signal` aborts. */
function followPage(page: Element, nav: PopupNav | undefined, session: Session, signal: AbortSignal): void {
  const popup = closestPopup(page);
  const update = () => {
    const isPopupUp = !popup || popup.state === 'open' || popup.state === 'suspended';
    session.setOnTop(isPopupUp && (!nav || nav.topPage === page));
  };
  for (const type of ['appearing', 'disappearing']) listen(page, type, update, signal);
  for (const type of ['opening', 'dismissed']) listen(popup, type, update, signal);
  update();

  // The stack asks the pages that were pushed. A root has only its popup to be asked by.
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
function stay(page: Element, nav: PopupNav | undefined, session: Session): Promise<PopupOutcome> {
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
 * Gives a page that is already in the markup its view model, as its `viewModel` property, and returns that. The hooks
 * run as for a page that was pushed. In a `<popup-nav>`, the view model can inject the stack's `NavigationService`:
 * the one from `createNavigationService`, unless `views` or `routes` are given here.
 */
export function attachViewModel<VM extends ViewModel>(
  page: Element,
  type: VM | Class<VM>,
  options: ServiceOptions & AttachOptions<NoInfer<VM>> = {},
): VM {
  if (!isElement(page)) throw wrongUse('The page of attachViewModel', page, 'Give an element, such as a <popup-page>.');
  const nav = isNav(page.parentNode) ? page.parentNode : undefined;
  if (nav) checkDefined(nav);
  const ofApp = nav && appDrivers.get(nav);
  const hasOwn = Boolean(options.views ?? options.routes);
  const driver = nav && (ofApp && !hasOwn ? ofApp : driveStack(nav, { ...ofApp?.options, ...options }));
  const services: Services = driver ? [[NavigationService, driver.service]] : [];
  const presenter = driver?.presenter ?? new Presenter('pages');
  const viewModel = presenter.attach(type, options, services, (session) => stay(page, nav, session));
  Object.assign(page, { viewModel });
  return viewModel as VM;
}
