import type { PopupOptions } from '../model/options.js';
import type { PopupOutcome } from '../model/outcome.js';
import type { PageOptions } from '../pages/visit.js';
import type { chooseAsync } from '../presets/choose.js';
import type { alertAsync, confirmAsync } from '../presets/confirm.js';
import type { formAsync, promptAsync } from '../presets/form.js';
import type { withLoaderAsync } from '../presets/loader.js';
import { Token, type Class } from './container.js';
import type { DataOf, ResultOf, ViewModel } from './view-model.js';

/** What follows the view model in a push. The data may be left out only if `onViewNavigated` can do without. */
type PushArguments<VM, Options> =
  undefined extends DataOf<VM> ? [data?: DataOf<VM>, options?: Options] : [data: DataOf<VM>, options?: Options];

/** Shows popups for view models, which need no DOM to call it. */
export interface PopupService {
  /** Shows a view model's view, and resolves with its answer. A class is made by the resolver. */
  pushAsync<VM extends ViewModel>(
    viewModel: VM | Class<VM>,
    ...rest: NoInfer<PushArguments<VM, PopupOptions<ResultOf<VM>>>>
  ): Promise<PopupOutcome<ResultOf<VM>>>;
  /** Dismisses the latest view model's popup that is on screen. Says whether it left. */
  popAsync(result?: unknown): Promise<boolean>;
  alertAsync: typeof alertAsync;
  confirmAsync: typeof confirmAsync;
  promptAsync: typeof promptAsync;
  chooseAsync: typeof chooseAsync;
  formAsync: typeof formAsync;
  withLoaderAsync: typeof withLoaderAsync;
}

/** Injects the {@link PopupService}. */
export const PopupService = new Token<PopupService>('PopupService');

/** Moves through a stack of pages by view model. */
export interface NavigationService {
  /** Pushes a view model's page, and resolves with its answer when it is popped. */
  pushAsync<VM extends ViewModel>(
    viewModel: VM | Class<VM>,
    ...rest: NoInfer<PushArguments<VM, PageOptions<ResultOf<VM>>>>
  ): Promise<PopupOutcome<ResultOf<VM>>>;
  /** Pushes the view model that a route names. */
  goToAsync(route: string, data?: unknown): Promise<PopupOutcome>;
  /** Pops the top page. Says whether it left. */
  popAsync(result?: unknown): Promise<boolean>;
  /** Ends every page but the root, with no veto. */
  popToRootAsync(): Promise<void>;
}

/** Injects the {@link NavigationService}. */
export const NavigationService = new Token<NavigationService>('NavigationService');
