import type { PopupOutcome } from '../shared/outcome.js';
import { Container, type Class, type Key, type Resolver } from './container.js';
import { safeFireAndForget } from './safe.js';
import { Session } from './session.js';
import { ViewModel } from './view-model.js';

/** Puts a session's view up, and gives its outcome. */
type Show = (session: Session) => Promise<PopupOutcome>;

/** @internal The services that a view model gets from whoever shows it. */
export type Services = [Key, unknown][];

/** @internal The view models that one service has pushed. */
export class Presenter {
  readonly #kind: 'popups' | 'pages';
  readonly #resolver: Resolver;
  readonly #outcomes = new Map<Session, Promise<PopupOutcome>>();

  constructor(kind: 'popups' | 'pages', resolver: Resolver = new Container()) {
    this.#kind = kind;
    this.#resolver = resolver;
  }

  /** The sessions whose views are up, oldest first. */
  get shown(): Session[] {
    return [...this.#outcomes.keys()].filter(({ state }) => state === 'top' || state === 'covered');
  }

  /**
   * Pushes a view model, or joins its push if that is under way. `prepare` comes before any hook, so that a missing
   * view is an error at once.
   */
  async push(
    target: unknown,
    data: unknown,
    options: object | undefined,
    services: Services,
    prepare: (viewModel: ViewModel) => Show,
  ): Promise<PopupOutcome> {
    const viewModel = this.#make(target, services, 'pushed');
    for (const [session, outcome] of this.#outcomes) {
      if (session.viewModel === viewModel && session.state !== 'over') return outcome;
    }

    const show = prepare(viewModel);
    const session = new Session(viewModel, options ?? {}, () => this.#arrivals());
    const outcome = session.run(data, () => show(session));
    this.#outcomes.set(session, outcome);
    try {
      return await outcome;
    } finally {
      this.#outcomes.delete(session);
    }
  }

  /** Gives a view that is there already its view model. Nobody awaits that, so a failure goes to the error handlers. */
  attach(
    target: unknown,
    { data, signal, resolver }: { data?: unknown; signal?: AbortSignal; resolver?: Resolver },
    services: Services,
    show: Show,
  ): ViewModel {
    const viewModel = this.#make(target, services, 'attached', resolver);
    const session = new Session(viewModel, signal ? { signal } : {}, () => this.#arrivals());
    // The view is there whether or not it is wanted, so a `dismiss` that comes before `show` has to wait for that.
    const dismissOnceShown = async (result: unknown) => {
      await session.arrival;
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

  /** Dismisses the latest view that is up, and says whether it left. */
  async pop(result: unknown): Promise<boolean> {
    return (await this.shown.at(-1)?.dismissAsync(result)) ?? false;
  }

  #make(target: unknown, services: Services, use: 'pushed' | 'attached', resolver = this.#resolver): ViewModel {
    const made = typeof target === 'function' ? resolver.resolve(target as Class, new Map(services)) : target;
    if (made instanceof ViewModel) return made;
    const name = (made as object | undefined)?.constructor.name ?? 'Nothing';
    throw new TypeError(`${name} cannot be ${use}. Give a class that extends ViewModel, or an instance of one.`);
  }

  /** A page that pushes its successor and then dismisses must not leave first: that could end the popup around both. */
  #arrivals(): Promise<unknown>[] {
    if (this.#kind === 'popups') return [];
    return [...this.#outcomes.keys()].filter(({ state }) => state === 'waiting').map(({ arrival }) => arrival);
  }
}
