import { findCssNamespace } from '../globals.js';

/** Whether the browser takes this value. jsdom cannot say, so there it does. */
export function supports(property: string, value: string): boolean {
  return findCssNamespace()?.supports?.(property, value) ?? true;
}
