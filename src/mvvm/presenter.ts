import { isObject } from '../platform/is-object.js';
import { checkIsSignal, checkSignal } from '../shared/check-options.js';
import { describe } from '../shared/errors.js';
import type { PopupOutcome } from '../shared/outcome.js';
import { Container, type Class, type Key, type Resolver } from './container.js';
import { safeFireAndForget } from './safe.js';
import { Session, type SessionOptions } from './session.js';
import { ViewModel, type ResultOf } from './view-model.js';

/** Shows a session's view, and resolves with its outcome. */
type Show = (session: Session) => Promise<PopupOutcome>;

/** @internal The services that a view model gets from whoever shows it. */
export type Services = [Key, unknown][];

/** Names what was given in place of a view model. An object may have no prototype, and so no constructor. */
function nameOf(value: unknown): string {
  if (value === undefined || value === null) return 'Nothing';
  const type: unknown = isObject(value) && value.constructor;
  return typeof type === 'function' && type.name ? type.name : describe(value);
}

/** @internal The view models that one service has pushed. */
export class Presenter {
  readonly #kind: 'popups' | 'pages';
  readonly #resolver: Resolver;
  readonly #outcomes = new Map<Session, Promise<PopupOutcome>>();

  constructor(kind: 'popups' | 'pages', resolver: Resolver = new Container()) {
    this.#kind = kind;
    this.#resolver = resolver;
  }

  /** The sessions whose views are showing, on top or covered, oldest first. */
  get shown(): Session[] {
    return [...this.#outcomes.keys()].filter(({ state }) => state === 'top' || state === 'covered');
  }

  /**
   * Pushes a view model. If it has already been pushed, this resolves with the outcome of that push. `prepare` runs
   * before any hook, so that a missing view is reported at once.
   */
  push<VM extends ViewModel>(
    target: VM | Class<VM>,
    data: unknown,
    options: object | undefined,
    services: Services,
    prepare: (viewModel: ViewModel) => Show,
  ): Promise<PopupOutcome<ResultOf<VM>>>;
  async push(
    target: ViewModel | Class<ViewModel>,
    data: unknown,
    options: object | undefined,
    services: Services,
    prepare: (viewModel: ViewModel) => Show,
  ): Promise<PopupOutcome> {
    const { signal }: SessionOptions = options ?? {};
    checkIsSignal(signal);
    const viewModel = this.#make(target, services, 'pushed');
    for (const [session, outcome] of this.#outcomes) {
      if (session.viewModel !== viewModel || session.state === 'over') continue;
      checkSignal(signal);
      session.abortWith(signal);
      return outcome;
    }

    const show = prepare(viewModel);
    const session = new Session(viewModel, options ?? {}, () => this.#pendingPushes());
    const outcome = session.run(data, () => show(session));
    this.#outcomes.set(session, outcome);
    try {
      return await outcome;
    } finally {
      this.#outcomes.delete(session);
    }
  }

  /** Attaches a view model to an existing view. No caller awaits the outcome, so errors go to the error handlers. */
  attach<VM extends ViewModel>(
    target: VM | Class<VM>,
    { data, signal, resolver }: { data?: unknown; signal?: AbortSignal; resolver?: Resolver },
    services: Services,
    show: Show,
  ): VM {
    checkIsSignal(signal);
    const viewModel = this.#make(target, services, 'attached', resolver);
    const session = new Session(viewModel, signal ? { signal } : {}, () => this.#pendingPushes());
    // The view already exists, so an early `dismiss` cannot prevent it from showing. It has to wait for `show`.
    const dismissOnceShown = async (result: unknown) => {
      await session.whenShown;
      if (session.state !== 'over') session.dismiss(result);
    };
    session.attach((result) => void dismissOnceShown(result));
    const outcome = session.run(data, () => show(session));
    safeFireAndForget(
      outcome.catch((error: unknown) => {
        if (!signal?.aborted || error !== signal.reason) throw error;
      }),
    );
    return viewModel;
  }

  /** Dismisses the newest view that is showing, and resolves with whether it closed. */
  async pop(result: unknown): Promise<boolean> {
    return (await this.shown.at(-1)?.dismissAsync(result)) ?? false;
  }

  #make<VM extends ViewModel>(
    target: VM | Class<VM>,
    services: Services,
    use: 'pushed' | 'attached',
    resolver = this.#resolver,
  ): VM {
    const made = typeof target === 'function' ? resolver.resolve<VM>(target, new Map(services)) : target;
    if (made instanceof ViewModel) return made;
    throw new TypeError(
      `${nameOf(made)} cannot be ${use}. Give a class that extends ViewModel, or an instance of one.`,
    );
  }

  /**
   * Returns a promise for each page that has been pushed but is not showing yet. A page that pushes the next page and
   * then dismisses itself must wait for these, because removing the only page could close the popup around both.
   */
  #pendingPushes(): Promise<unknown>[] {
    if (this.#kind === 'popups') return [];
    return [...this.#outcomes.keys()].filter(({ state }) => state === 'waiting').map(({ whenShown }) => whenShown);
  }
}
