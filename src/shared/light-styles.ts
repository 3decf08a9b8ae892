// Styles for what the package puts in the light DOM, where they compete with the app's own.

import { adoptStyles } from '../platform/style/adopt-styles.js';
import { popupDefaults } from './defaults.js';

type Root = Partial<DocumentOrShadowRoot>;

/** For each root, the rules that stay in it, each with what removes them. */
const keptStyles = new WeakMap<Root, Map<string, AbortController>>();

/** Adds CSS to a document or shadow root until `signal` aborts, in the app's `cssLayer` if it has one. */
export function adoptLightStyles(root: Root, rules: string, signal: AbortSignal): void {
  const { cssLayer } = popupDefaults.merged();
  adoptStyles(root, cssLayer ? `@layer ${cssLayer}{${rules}}` : rules, signal);
}

/**
 * Adds CSS for good, because each time a style sheet is added or removed the browser restyles the whole page. Use it
 * only for rules that match nothing but our own elements. They are replaced if the app has chosen another layer.
 */
export function keepLightStyles(root: Root, rules: string): void {
  const kept = keptStyles.get(root) ?? new Map<string, AbortController>();
  keptStyles.set(root, kept);
  const earlier = kept.get(rules);
  const removal = new AbortController();
  kept.set(rules, removal);
  // If the layer is the same, both calls share one style sheet, which is left in place.
  adoptLightStyles(root, rules, removal.signal);
  earlier?.abort();
}
