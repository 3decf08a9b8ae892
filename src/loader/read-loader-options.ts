import { checkOptions, showingOptionNames } from '../shared/check-options.js';
import { describe, warn } from '../shared/errors.js';
import { adviceFor } from '../ui/advice.js';
import { frameOptionNames } from '../ui/option-names.js';

/** Reads the loader's options, and warns about any that it cannot use. A string is treated as the message. */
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

/** The loader's option names, except `delay` and `region`, which cannot change once it has started. */
export function loaderOptionNames({ region }: { region?: unknown }): string[] {
  const outer = region ? ['signal', 'controller', 'className', 'beforeDismiss'] : showingOptionNames();
  return [...outer, ...frameOptionNames, 'message', 'negative', 'cancelable', 'minDuration'];
}
