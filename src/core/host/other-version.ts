import { warn } from '../../shared/errors.js';
import { pageHost } from './page-host.js';

/** Where versions 0.1 and 0.2 keep the state that their popups share. */
const olderKeys = [Symbol.for('awaitable-popup'), Symbol.for('awaitable-popup/2')];
const scope: object & Partial<Record<symbol, { tags?: { popup: string } }>> = globalThis;

let hasWarned = false;

/**
 * A popup uses the slot of the version that registered its tag, so two versions take turns only if they share the tag.
 */
export function warnOfOtherVersion(): void {
  const ours = pageHost.tags?.popup;
  const theirs = olderKeys.map((key) => scope[key]?.tags?.popup).find((tag) => tag && tag !== ours);
  if (hasWarned || !theirs || !ours) return;
  hasWarned = true;
  warn(
    `Another version of the package shows <${theirs}> on this page, and cannot take turns with <${ours}>, ` +
      'so two popups may show at once. Load one version, or give both the same tag names.',
  );
}
