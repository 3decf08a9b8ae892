import type { PopupOutcome } from '../model/outcome.js';
import { Container, type Class, type Key, type Resolver } from './container.js';
import { Session } from './session.js';
import { ViewModel } from './view-model.js';

/** Puts a session's view up, and gives its outcome. */
type Show = (session: Session) => Promise<PopupOutcome>;

/** The view models that one service has pushed. */
export class Presenter {
  readonly #resolver: Resolver;
  readonly #outcomes = new Map<Session, Promise<PopupOutcome>>();

  constructor(resolver: Resolver = new Container()) {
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
    services: [Key, unknown][],
    prepare: (viewModel: ViewModel) => Show,
  ): Promise<PopupOutcome> {
    const viewModel =
      typeof target === 'function' ? this.#resolver.resolve(target as Class, new Map(services)) : target;
    if (!(viewModel instanceof ViewModel)) {
      const name = (viewModel as object | undefined)?.constructor.name ?? 'Nothing';
      throw new TypeError(`${name} cannot be pushed. Give a class that extends ViewModel, or an instance of one.`);
    }
    for (const [session, outcome] of this.#outcomes) {
      if (session.viewModel === viewModel && session.state !== 'over') return outcome;
    }

    const show = prepare(viewModel);
    const session = new Session(viewModel, options ?? {});
    const outcome = session.run(data, () => show(session));
    this.#outcomes.set(session, outcome);
    try {
      return await outcome;
    } finally {
      this.#outcomes.delete(session);
    }
  }

  /** Dismisses the latest view that is up, and says whether it left. */
  async pop(result: unknown): Promise<boolean> {
    return (await this.shown.at(-1)?.dismissAsync(result)) ?? false;
  }
}
