import { onReset } from './reset.js';

/** Holds what each call of a `set…Defaults` function gave, so that any one call can be undone. */
export class DefaultsStore<Defaults extends { classes?: object | undefined }> {
  readonly #calls = new Set<Defaults>();

  /** Adds one call's defaults, and returns a function that removes them. `resetPopups()` removes them too. */
  add(defaults: Defaults): () => void {
    const remove = () => void this.#calls.delete(defaults);
    this.#calls.add(defaults);
    onReset(remove);
    return remove;
  }

  /**
   * The defaults in force, with `options` on top. A later value replaces an earlier one, and `classes` merge by role.
   */
  merged(): Partial<Defaults>;
  merged<Options extends { classes?: object | undefined }>(options: Options): Partial<Defaults> & Options;
  merged(options: { classes?: object | undefined } = {}): object {
    return [...this.#calls, options].reduce(
      (earlier, later) => ({
        ...earlier,
        ...later,
        classes: later.classes ? { ...earlier.classes, ...later.classes } : earlier.classes,
      }),
      {},
    );
  }
}
