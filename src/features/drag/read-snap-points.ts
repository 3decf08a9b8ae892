import { describe, warn } from '../../shared/errors.js';
import type { PopupSnapPoints } from '../../shared/options.js';
import { readLength, splitLengths } from '../../shared/settings/read-size.js';

/** A height that a sheet rests at: a share of the screen, or else a CSS length or `auto`. */
export type SnapPoint = number | string;

/** What other libraries' users write as 0.5 or 1 is a share, since nobody means so few px. */
function readPoint(given: unknown): SnapPoint | undefined {
  const length = readLength(given);
  if (length === 'full') return 1;
  const [, amount, unit] = /^([\d.]+)(%|px)$/.exec(length ?? '') ?? [];
  if (unit === '%') return Number(amount) / 100;
  if (unit === 'px' && Number(amount) <= 1) return Number(amount);
  return length === 'anchor' ? undefined : length;
}

/** Reads `snap-points`. What cannot be read gets a warning, and the sheet has its usual height. */
export function readSnapPoints(value: PopupSnapPoints): SnapPoint[] {
  const given = typeof value === 'string' ? splitLengths(value.replace(/[[\]"';]/g, ' ')) : value;
  // A point at 0 is where others say that a sheet is dismissed.
  const points = given.map(readPoint).filter((point) => point !== 0);
  if (points.length > 0 && points.every((point) => point !== undefined)) return points;
  warn(`snap-points cannot be ${describe(value)}, so the default applies. Give heights, such as "120 50% full".`);
  return [];
}
