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

/**
 * The arguments after the view model in `pushAsync`. The data is optional only if `onViewNavigated` accepts
 * `undefined`.
 */
export type PushArguments<VM, Options> =
  undefined extends DataOf<VM> ? [data?: DataOf<VM>, options?: Options] : [data: DataOf<VM>, options?: Options];

/** The options for attaching a view model to a page that is already in the markup. */
export interface AttachOptions<VM> {
  /** The data to pass to `onViewNavigated`. */
  data?: DataOf<VM>;
  /** Detaches the view model from the page when it aborts, which runs the view model's final hooks. */
  signal?: AbortSignal;
}

/** Shows popups for view models, which need no DOM to call it. */
export interface PopupService {
  /** Shows a view model's view, and resolves with its answer. A class is made by the resolver. */
  pushAsync<VM extends ViewModel>(
    viewModel: VM | Class<VM>,
    ...rest: NoInfer<PushArguments<VM, PopupOptions<ResultOf<VM>>>>
  ): Promise<PopupOutcome<ResultOf<VM>>>;
  /**
   * Dismisses the topmost popup, and resolves with whether it closed. A ready-made popup is cancelled, and a loader is
   * skipped.
   */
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

/**
 * A {@link PopupService} that adds custom buttons, menus and toasts. The real service and the fake both implement it.
 */
export interface RichPopupService extends PopupService {
  /** Also takes groups, a promise of the choices, a function that searches, and `multiple`. */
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
  /** Pops the top page, and resolves with whether it was removed. */
  popAsync(result?: unknown): Promise<boolean>;
  /** Removes every page but the root. Guards cannot prevent this. */
  popToRootAsync(): Promise<void>;
}

/** Injects the {@link NavigationService}. */
export const NavigationService = new Token<NavigationService>('NavigationService');

/** @internal Returns the navigation service that the app registered, if any. A resolver throws for an unknown key. */
export function registeredNavigation(resolver: Resolver | undefined): NavigationService | undefined {
  try {
    return resolver?.resolve(NavigationService);
  } catch {
    return undefined;
  }
}
