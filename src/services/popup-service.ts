import { onAbort } from '../dom/lifetime.js';
import { listen } from '../dom/listen.js';
import { isNode } from '../dom/nodes.js';
import type { AppPopup } from '../elements/app-popup.js';
import { isPopup } from '../elements/closest-popup.js';
import type { PopupOptions } from '../model/options.js';
import type { PopupOutcome } from '../model/outcome.js';
import { promptOptionsOf } from '../model/prompt-options.js';
import type { Resolver } from '../mvvm/container.js';
import { Presenter } from '../mvvm/presenter.js';
import { PopupService } from '../mvvm/services.js';
import type { Session } from '../mvvm/session.js';
import { titleOrOptions } from '../presets/arguments.js';
import type { Choices } from '../presets/choices.js';
import { chooseAsync } from '../presets/choose.js';
import { alertAsync, confirmAsync } from '../presets/confirm.js';
import { formAsync, promptAsync } from '../presets/form.js';
import { withLoaderAsync } from '../presets/loader.js';
import { lookUp } from '../show/look-up.js';
import { showPopupAsync } from '../show/show-popup.js';
import { contentOf } from './view-content.js';
import { ViewLocator } from './view-locator.js';

/** What a service needs to turn a view model's class into something on screen. */
export interface ServiceOptions {
  /** Default: views are found by convention alone. */
  views?: ViewLocator;
  /** Makes the view models. Default: an empty `Container`. */
  resolver?: Resolver;
}

/** Ties a popup whose turn has come to its view model, until it is dismissed. */
function bind(popup: AppPopup, session: Session, isTemporary: boolean): void {
  const { viewModel } = session;
  const pending = new AbortController();
  const hasLabel = !isTemporary || popup.label !== undefined;
  listen(popup, 'dismissed', () => pending.abort(), pending.signal);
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
  });
  session.setOnTop(true);
}

async function show(
  view: unknown,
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
  if (!isNode(view) || !isPopup(view)) {
    return showPopupAsync((context) => {
      start(context.container as AppPopup, true);
      return contentOf(view, viewModel, context);
    }, options);
  }

  // A declared popup can serve one view model at a time, and a second showing would join the first.
  while (view.open) await new Promise((resolve) => view.addEventListener('dismissed', resolve, { once: true }));
  const waiting = new AbortController();
  listen(view, 'opening', () => start(Object.assign(view, { viewModel }), false), waiting.signal, { once: true });
  return view.showAsync(options).finally(() => waiting.abort());
}

/** Makes the {@link PopupService} that shows real popups. The popup tags must be defined, as by importing the package. */
export function createPopupService({ views = new ViewLocator(), resolver }: ServiceOptions = {}): PopupService {
  const presenter = new Presenter(resolver);

  /** The service as one view model sees it: while that one's popup is showing, what it raises stacks on it. */
  const serviceFor = (owner: { popup?: AppPopup }): PopupService => {
    const defaults = (): PopupOptions => (owner.popup?.state === 'open' ? { whenBusy: 'stack' } : {});
    const merged = <O>(options: O) => ({ ...defaults(), ...titleOrOptions(options) }) as O;
    const prompt = (message: string, given?: unknown) => promptAsync(message, merged(promptOptionsOf(given)));
    const choose = (message: string, choices: Choices, given?: object) => chooseAsync(message, choices, merged(given));

    return {
      pushAsync(target, ...[data, options]) {
        const own: typeof owner = {};
        const outcome = presenter.push(target, data, options, [[PopupService, serviceFor(own)]], (viewModel) => {
          const found = views.locate(viewModel);
          const view = typeof found === 'string' ? lookUp(found) : found;
          const onTurn = (popup: AppPopup) => {
            own.popup = popup;
          };
          return (session) => show(view, session, onTurn, defaults());
        });
        return outcome as Promise<PopupOutcome<never>>;
      },
      popAsync: (result) => presenter.pop(result),
      alertAsync: (message, options) => alertAsync(message, merged(options)),
      confirmAsync: (message, options) => confirmAsync(message, merged(options)),
      promptAsync: prompt as typeof promptAsync,
      chooseAsync: choose as typeof chooseAsync,
      formAsync: (message, fields, options) => formAsync(message, fields, merged(options)),
      withLoaderAsync, // It must never cover a popup that its task awaits, so it decides for itself.
    };
  };
  return serviceFor({});
}
