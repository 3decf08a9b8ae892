import { describe, warn } from '../../shared/errors.js';
import type { PopupSnapPoints } from '../../shared/options.js';
import { readLength, splitLengths } from '../../shared/settings/read-size.js';

/** A height that a sheet rests at: a number is a fraction of the screen, and a string is a CSS length or `auto`. */
export type SnapPoint = number | string;

/** A number up to 1 is read as a fraction of the screen, as in other libraries, since nobody means so few px. */
function readPoint(given: unknown): SnapPoint | undefined {
  const length = readLength(given);
  if (length === 'full') return 1;
  const [, amount, unit] = /^([\d.]+)(%|px)$/.exec(length ?? '') ?? [];
  if (unit === '%') return Number(amount) / 100;
  if (unit === 'px' && Number(amount) <= 1) return Number(amount);
  return length === 'anchor' ? undefined : length;
}

/** Parses `snap-points`. An invalid value logs a warning and gives no points, so the sheet has its usual height. */
export function readSnapPoints(value: PopupSnapPoints): SnapPoint[] {
  const given = typeof value === 'string' ? splitLengths(value.replace(/[[\]"';]/g, ' ')) : value;
  // Other libraries use a point at 0 to mean that the sheet can be dismissed, so it is ignored.
  const points = given.map(readPoint).filter((point) => point !== 0);
  if (points.length > 0 && points.every((point) => point !== undefined)) return points;
  warn(`snap-points cannot be ${describe(value)}, so the default applies. Give heights, such as "120 50% full".`);
  return [];
}
