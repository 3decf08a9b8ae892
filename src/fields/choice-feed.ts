import { isThenable } from '../platform/is-thenable.js';
import { PopupError } from '../shared/errors.js';
import { textOf } from '../shared/text.js';
import { readSections, type Section } from '../ui/choices.js';

/** Validated choices, or a promise of them. */
export type ChoiceSource = Section[] | Promise<Section[]>;

/** Validates choices, now or when their promise resolves. `subject` and `usage` are for the error messages. */
export function readChoiceSource(choices: unknown, subject: string, usage: string): ChoiceSource {
  if (!isThenable(choices)) return readSections(choices, usage);
  const choiceSource = Promise.resolve(choices).then(
    (entries) => readSections(entries, usage),
    (cause: unknown) => {
      const message =
        `${subject} has no choices, since their promise rejected with "${textOf(cause)}". ` +
        'Catch this error, or have the promise fall back to a list.';
      throw Object.assign(new PopupError('bad-source', message), { cause });
    },
  );
  // Prevents an `unhandledrejection`: the promise is only awaited when the popup opens, which may be later or never.
  choiceSource.catch(() => undefined);
  return choiceSource;
}

interface FeedListener {
  /** Called after choices from a promise have been shown. */
  changed?(): void;
  fail(error: unknown): void;
}

/** Passes choices to a list as soon as they are available. Of several promises, only the latest one is used. */
export class ChoiceFeed {
  #latest: ChoiceSource | undefined;
  readonly #show: (sections: Section[]) => void;
  readonly #listener: FeedListener;

  constructor(show: (sections: Section[]) => void, listener: FeedListener) {
    this.#show = show;
    this.#listener = listener;
  }

  setChoices(choiceSource: ChoiceSource): void {
    this.#latest = choiceSource;
    if (Array.isArray(choiceSource)) this.#show(choiceSource);
    else void this.#showWhenResolved(choiceSource);
  }

  async #showWhenResolved(choiceSource: Promise<Section[]>): Promise<void> {
    try {
      const sections = await choiceSource;
      if (this.#latest !== choiceSource) return;
      this.#show(sections);
      this.#listener.changed?.();
    } catch (error) {
      if (this.#latest === choiceSource) this.#listener.fail(error);
    }
  }
}
