/** An object with a flag that is true while work is in progress. */
export interface Busy {
  isBusy: boolean;
}

/** Why an owner is busy. */
interface Work {
  /** How many runs are in progress. A boolean would be cleared by the first of two overlapping runs. */
  runs: number;
  /** True if the owner set `isBusy` itself. Only the owner may then clear it. */
  isSetByOwner: boolean;
  /** True while `countWork` is assigning `isBusy`, to tell that from an assignment by the owner. */
  isOurAssignment: boolean;
}

const workByOwner = new WeakMap<object, Work>();

/** @internal Records that a run has started (1) or ended (-1), and updates `owner.isBusy`. */
export function countWork(owner: Busy | undefined, change: 1 | -1): void {
  if (!owner) return;
  const work = workByOwner.get(owner) ?? { runs: 0, isSetByOwner: false, isOurAssignment: false };
  workByOwner.set(owner, work);
  if (work.runs === 0 || !owner.isBusy) work.isSetByOwner = owner.isBusy;
  work.runs += change;
  work.isOurAssignment = true;
  owner.isBusy = work.runs > 0 || work.isSetByOwner;
  work.isOurAssignment = false;
}

/**
 * @internal Called on each assignment to `isBusy`. If the owner assigns `true` during a run the value does not change,
 * so this is the only way to know that it must stay `true` afterwards.
 */
export function noteBusyAssigned(owner: object, value: unknown): void {
  const work = workByOwner.get(owner);
  if (!work) return;
  if (work.isOurAssignment) work.isOurAssignment = false;
  else work.isSetByOwner = Boolean(value);
}
