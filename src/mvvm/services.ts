import type { askAsync } from '../dialogs/ask.js';
import type { chooseAsync, ChooseOptions } from '../dialogs/choose.js';
import type { alertAsync, confirmAsync } from '../dialogs/confirm.js';
import type { formAsync, promptAsync } from '../dialogs/form.js';
import type { withLoaderAsync } from '../loader/loader.js';
import type { menuAsync } from '../menu/menu.js';
import type { PageOptions } from '../pages/page-entry.js';
import type { PopupMessage, PopupOptions } from '../shared/options.js';
import type { PopupOutcome } from '../shared/outcome.js';
import type { toastAsync } from '../toast/toast-async.js';
import type { Choice, ChoiceValue } from '../ui/choices.js';
import { Token, type Class, type Key, type Resolver } from './container.js';
import type { RouteArguments, Routes, RouteTarget } from './routes.js';
import type { DataOf, ResultOf, ViewModel } from './view-model.js';

/** What follows the view model in a push. The data may be left out only if `onViewNavigated` can do without. */
export type PushArguments<VM, Options> =
  undefined extends DataOf<VM> ? [data?: DataOf<VM>, options?: Options] : [data: DataOf<VM>, options?: Options];

/** How a page that is there already gets its view model. */
export interface AttachOptions<VM> {
  /** For `onViewNavigated`. */
  data?: DataOf<VM>;
  /** Takes the view model off the page when it aborts, which runs its last hooks. */
  signal?: AbortSignal;
}

/** Shows popups for view models, which need no DOM to call it. */
export interface PopupService {
  /** Shows a view model's view, and resolves with its answer. A class is made by the resolver. */
  pushAsync<VM extends ViewModel>(
    viewModel: VM | Class<VM>,
    ...rest: NoInfer<PushArguments<VM, PopupOptions<ResultOf<VM>>>>
  ): Promise<PopupOutcome<ResultOf<VM>>>;
  /** Dismisses the popup on top, and says whether it left. A ready-made one is cancelled; a loader is passed over. */
  popAsync(result?: unknown): Promise<boolean>;
  alertAsync: typeof alertAsync;
  confirmAsync: typeof confirmAsync;
  promptAsync: typeof promptAsync;
  chooseAsync: <const C extends Choice>(
    message: PopupMessage,
    choices: readonly C[],
    options?: ChooseOptions<NoInfer<ChoiceValue<C>>>,
  ) => Promise<ChoiceValue<C> | null>;
  formAsync: typeof formAsync;
  withLoaderAsync: typeof withLoaderAsync;
}

/** Injects the {@link PopupService}. */
export const PopupService = new Token<PopupService>('PopupService');

/** A {@link PopupService} with buttons of your own, menus and toasts. The real service and the fake are both. */
export interface RichPopupService extends PopupService {
  /** Also takes groups, a promise of the choices, and `multiple`. */
  chooseAsync: typeof chooseAsync;
  askAsync: typeof askAsync;
  menuAsync: typeof menuAsync;
  toastAsync: typeof toastAsync;
}

/** Injects the {@link RichPopupService}. */
export const RichPopupService = new Token<RichPopupService>('RichPopupService');

/** @internal A popup service under both of its tokens. */
export function asPopupServices(service: RichPopupService): [Key, unknown][] {
  return [
    [PopupService, service],
    [RichPopupService, service],
  ];
}

/** Moves through a stack of pages by view model. Give the type of your routes as `R` to have `goToAsync` checked. */
export interface NavigationService<R extends Routes = Routes> {
  /** Pushes a view model's page, and resolves with its answer when it is popped. */
  pushAsync<VM extends ViewModel>(
    viewModel: VM | Class<VM>,
    ...rest: NoInfer<PushArguments<VM, PageOptions<ResultOf<VM>>>>
  ): Promise<PopupOutcome<ResultOf<VM>>>;
  /** Pushes the view model that a route names. */
  goToAsync<Name extends string>(
    route: Name,
    ...data: RouteArguments<RouteTarget<R, Name>>
  ): Promise<PopupOutcome<ResultOf<RouteTarget<R, Name>>>>;
  /** Pops the top page. Says whether it left. */
  popAsync(result?: unknown): Promise<boolean>;
  /** Ends every page but the root, with no veto. */
  popToRootAsync(): Promise<void>;
}

/** Injects the {@link NavigationService}. */
export const NavigationService = new Token<NavigationService>('NavigationService');

/** @internal The navigation service that the app has registered, if any. A resolver can only say no by throwing. */
export function registeredNavigation(resolver: Resolver | undefined): NavigationService | undefined {
  try {
    return resolver?.resolve(NavigationService);
  } catch {
    return undefined;
  }
}
