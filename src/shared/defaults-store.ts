import { addDefaults } from './add-defaults.js';
import { defaultsCalls, type DefaultsName } from './defaults-calls.js';

/** Holds what each call of a `set…Defaults` function gave, so that any one call can be undone. */
export class DefaultsStore<Given, Defaults extends { classes?: object | undefined }> {
  readonly #name: DefaultsName;
  readonly #check: (given: Given) => Defaults;

  /** `check` warns about what cannot be used, and returns the rest. */
  constructor(name: DefaultsName, check: (given: Given) => Defaults) {
    this.#name = name;
    this.#check = check;
  }

  /** Checks and adds one call's defaults, and returns a function that removes them. */
  add(given: Given): () => void {
    return addDefaults(this.#name, { given, checked: this.#check(given) });
  }

  /**
   * The defaults in force, with `options` on top. A later value replaces an earlier one, and `classes` merge by role.
   */
  merged(): Partial<Defaults>;
  merged<Options extends { classes?: object | undefined }>(options: Options): Partial<Defaults> & Options;
  merged(options: { classes?: object | undefined } = {}): object {
    const calls = [...defaultsCalls<Given, Defaults>(this.#name)];
    const defaults = calls.map((call) => {
      call.checked ??= this.#check(call.given);
      return call.checked;
    });
    return [...defaults, options].reduce(
      (earlier, later) => ({
        ...earlier,
        ...later,
        classes: later.classes ? { ...earlier.classes, ...later.classes } : earlier.classes,
      }),
      {},
    );
  }
}
