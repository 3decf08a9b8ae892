import { checkOptions, showingOptionNames } from '../shared/check-options.js';
import { describe, warn } from '../shared/errors.js';
import { adviceFor } from '../ui/advice.js';
import { frameOptionNames } from '../ui/option-names.js';

/** The loader's options. Text in their place is its message, and whatever cannot be used gets a warning. */
export function readLoaderOptions<Options extends { message?: unknown; region?: unknown }>(
  given: Options | string | undefined,
): Options | { message?: string } {
  if (typeof given === 'string') {
    warn(`${describe(given)} is taken for the loader's message. Call withLoaderAsync(task, { message }).`);
    return { message: given };
  }
  const names = [...loaderOptionNames(given ?? {}), 'delay', 'region'];
  checkOptions('withLoaderAsync', given, names, (name) => {
    if (showingOptionNames().includes(name)) return 'A loader with a "region" is no popup.';
    return name === 'text' ? 'Use "message".' : adviceFor(name, names);
  });
  return given ?? {};
}

/** The options of a loader, but for those that chose how it began: `delay` and `region`. */
export function loaderOptionNames({ region }: { region?: unknown }): string[] {
  const outer = region ? ['signal', 'controller', 'className', 'beforeDismiss'] : showingOptionNames();
  return [...outer, ...frameOptionNames, 'message', 'negative', 'cancelable', 'minDuration'];
}
