import { pageWide } from './page-wide.js';

/** Which function the defaults were given to: `setPopupDefaults` or `setToastDefaults`. */
export type DefaultsName = 'popupDefaults' | 'toastDefaults';

/** One call of a `set…Defaults` function. The lazy entry point leaves `checked` for the code that it loads to fill in. */
export interface DefaultsCall<Given, Checked = unknown> {
  readonly given: Given;
  checked?: Checked;
}

/** The calls that have not been undone, oldest first. */
export function defaultsCalls<Given, Checked>(name: DefaultsName): Set<DefaultsCall<Given, Checked>> {
  return pageWide(name, () => new Set());
}
