import { isThenable } from '../platform/is-thenable.js';
import { PopupError } from '../shared/errors.js';
import { textOf } from '../shared/text.js';
import { readSections, type Section } from '../ui/choices.js';

/** Choices that have been read, or a promise of them. */
export type Offer = Section[] | Promise<Section[]>;

/** Reads choices, now or when they arrive. `subject` and `usage` say whose they are, and where they belong. */
export function readOffer(choices: unknown, subject: string, usage: string): Offer {
  if (!isThenable(choices)) return readSections(choices, usage);
  const offer = Promise.resolve(choices).then(
    (entries) => readSections(entries, usage),
    (cause: unknown) => {
      const message =
        `${subject} has no choices, since their promise rejected with "${textOf(cause)}". ` +
        'Catch this error, or have the promise fall back to a list.';
      throw Object.assign(new PopupError('bad-source', message), { cause });
    },
  );
  // It is heeded at the popup's turn, which may come later, or never.
  offer.catch(() => undefined);
  return offer;
}

interface FeedListener {
  /** Choices have come late, and are showing. */
  changed?(): void;
  fail(error: unknown): void;
}

/** Hands a list its choices, whenever they come. Of several promises, only the last one given counts. */
export class ChoiceFeed {
  #latest: Offer | undefined;
  readonly #show: (sections: Section[]) => void;
  readonly #listener: FeedListener;

  constructor(show: (sections: Section[]) => void, listener: FeedListener) {
    this.#show = show;
    this.#listener = listener;
  }

  take(offer: Offer): void {
    this.#latest = offer;
    if (Array.isArray(offer)) this.#show(offer);
    else void this.#await(offer);
  }

  async #await(offer: Promise<Section[]>): Promise<void> {
    try {
      const sections = await offer;
      if (this.#latest !== offer) return;
      this.#show(sections);
      this.#listener.changed?.();
    } catch (error) {
      if (this.#latest === offer) this.#listener.fail(error);
    }
  }
}
