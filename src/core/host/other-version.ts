import { warn } from '../../shared/errors.js';
import { pageHost } from './page-host.js';

/** Where version 0.1 keeps what its popups share. */
const olderKey = Symbol.for('awaitable-popup');
const older: typeof globalThis & { [olderKey]?: { tags?: { popup: string } } } = globalThis;

let hasWarned = false;

/** A popup uses the slot of the version that defined its tag. So two versions share a slot only if they share the tag. */
export function warnOfOtherVersion(): void {
  const theirs = older[olderKey]?.tags?.popup;
  const ours = pageHost.tags?.popup;
  if (hasWarned || !theirs || !ours || theirs === ours) return;
  hasWarned = true;
  warn(
    `Another version of the package shows <${theirs}> on this page, and cannot take turns with <${ours}>, ` +
      'so two popups may show at once. Load one version, or give both the same tag names.',
  );
}
