import type { PopupOutcome } from '../shared/outcome.js';

/** @internal Guards that belong to a declared page, whoever pushes it. */
export const pageGuards = new WeakMap<Element, (outcome: PopupOutcome) => unknown>();
