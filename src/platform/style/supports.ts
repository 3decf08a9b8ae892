import { findCssNamespace } from '../globals.js';

/** Whether the browser supports this CSS value. jsdom has no `CSS.supports`, so there every value passes. */
export function supports(property: string, value: string): boolean {
  return findCssNamespace()?.supports?.(property, value) ?? true;
}
