/** Anything that shows that work is under way. */
export interface Busy {
  isBusy: boolean;
}

/** Why an owner is busy. */
interface Work {
  /** A flag alone would be cleared by the first of two overlapping runs. */
  runs: number;
  /** The owner has set `isBusy` itself, so it is the owner's to clear. */
  isHeld: boolean;
  /** The next assignment is ours. */
  isCounting: boolean;
}

const works = new WeakMap<object, Work>();

/** @internal Counts a run in or out. */
export function countWork(owner: Busy | undefined, change: 1 | -1): void {
  if (!owner) return;
  const work = works.get(owner) ?? { runs: 0, isHeld: false, isCounting: false };
  works.set(owner, work);
  if (work.runs === 0 || !owner.isBusy) work.isHeld = owner.isBusy;
  work.runs += change;
  work.isCounting = true;
  owner.isBusy = work.runs > 0 || work.isHeld;
  work.isCounting = false;
}

/** @internal Hears of each assignment to `isBusy`. During a run, one of `true` changes nothing that could be seen later. */
export function noteBusyAssigned(owner: object, value: unknown): void {
  const work = works.get(owner);
  if (!work) return;
  if (work.isCounting) work.isCounting = false;
  else work.isHeld = Boolean(value);
}
