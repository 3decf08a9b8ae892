/** How urgent a toast is. A toast above `plain` does not wait behind one of its own rank or lower. */
export const ranks = { plain: 0, buttons: 1, error: 2 };

/** An item in a `ToastQueue`. */
export interface Queued {
  /** One of `ranks`. The queue reads it in `add` and `refresh`. */
  readonly rank: number;
  /** True while the user is pointing at it or using it. It is then never displaced. */
  readonly isInUse: boolean;
  /** True during the task in which it first showed, when nobody can have seen it yet. */
  readonly isUnseen: boolean;
  /** It may show. `arrival` is higher for a newer toast. */
  onTurn(arrival: number): void;
  /** It must stop showing, and will get another turn. */
  onDisplaced(): void;
}

interface Entry<Toast, Place> {
  readonly toast: Toast;
  readonly place: Place;
  readonly rank: number;
  readonly arrival: number;
}

/** The toasts of one place. `waiting` is sorted by `compareTurns`. */
interface Line<Item> {
  readonly showing: Set<Item>;
  readonly waiting: Item[];
}

type Ranked = Entry<Queued, unknown>;

/** Sorts by rank, highest first, and then oldest first. */
function compareTurns(a: Ranked, b: Ranked): number {
  return b.rank - a.rank || a.arrival - b.arrival;
}

/** The index that an entry has, or should get, in a sorted list. */
function indexIn(waiting: Ranked[], entry: Ranked): number {
  let low = 0;
  let high = waiting.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (compareTurns(waiting[middle] ?? entry, entry) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The oldest of the lowest rank, among those that are not in use and whose rank is at most `maxRank`. */
function findDisplaceable<Item extends Ranked>(showing: Set<Item>, maxRank: number): Item | undefined {
  const candidates = [...showing].filter(({ toast, rank }) => rank <= maxRank && !toast.isInUse);
  candidates.sort((a, b) => a.rank - b.rank || a.arrival - b.arrival);
  // A plain toast from this same task would have had no place, if the task's toasts had come in order of rank.
  return candidates.findLast(({ toast, rank }) => rank === ranks.plain && toast.isUnseen) ?? candidates[0];
}

/** Decides which toasts show and which wait. Each place shows a limited number. */
export class ToastQueue<Toast extends Queued, Place> {
  readonly #lines = new Map<Place, Line<Entry<Toast, Place>>>();
  readonly #entries = new Map<Toast, Entry<Toast, Place>>();
  /** Urgent toasts that have just arrived. Only these may displace a toast of their own rank. */
  readonly #newcomers = new Set<Toast>();
  readonly #limit: () => number;
  readonly #onChange: () => void;
  #arrivals = 0;
  #isAdvancing = false;

  /** `limit` says how many show in each place. Call `advance` when it changes. */
  constructor(limit: () => number, onChange: () => void) {
    this.#limit = limit;
    this.#onChange = onChange;
  }

  placeOf(toast: Toast): Place | undefined {
    return this.#entries.get(toast)?.place;
  }

  countWaiting(place: Place): number {
    return this.#lineAt(place).waiting.length;
  }

  /** Adds a toast as the newest in a place. If it is showing there already, it goes on showing. */
  add(toast: Toast, place: Place): void {
    this.#put({ toast, place, rank: toast.rank, arrival: ++this.#arrivals });
    if (toast.rank > ranks.plain) this.#newcomers.add(toast);
    this.advance();
  }

  /** Reads every toast's place and rank again. Each keeps its age. */
  refresh(placeOf: (toast: Toast) => Place): void {
    for (const entry of [...this.#entries.values()]) {
      const place = placeOf(entry.toast);
      const { rank } = entry.toast;
      const hasChanged = place !== entry.place || rank !== entry.rank;
      if (hasChanged && this.#entries.has(entry.toast)) this.#put({ ...entry, place, rank });
    }
    this.advance();
  }

  remove(toast: Toast): void {
    this.#take(toast);
    this.advance();
  }

  /** Runs `change`, and gives no toast a turn until it is over. */
  whileHeld(change: () => void): void {
    const wasAdvancing = this.#isAdvancing;
    this.#isAdvancing = true;
    try {
      change();
    } finally {
      this.#isAdvancing = wasAdvancing;
    }
    this.advance();
  }

  /** Shows the toasts whose turn has come. Lowering the limit does not hide any that are showing. */
  advance(): void {
    // A toast may end inside `onTurn`, which calls this again. The running loop fills the room that it leaves.
    if (this.#isAdvancing) return;
    this.#isAdvancing = true;
    try {
      while (this.#admitNewcomer() || [...this.#lines.values()].some((line) => this.#admitNext(line)));
    } finally {
      this.#isAdvancing = false;
    }
    this.#onChange();
  }

  #lineAt(place: Place): Line<Entry<Toast, Place>> {
    const line = this.#lines.get(place) ?? { showing: new Set(), waiting: [] };
    this.#lines.set(place, line);
    return line;
  }

  /** Takes a toast out of the queue, and returns whether it was showing. */
  #take(toast: Toast): boolean {
    const entry = this.#entries.get(toast);
    if (!entry) return false;
    this.#entries.delete(toast);
    const { showing, waiting } = this.#lineAt(entry.place);
    if (showing.delete(entry)) return true;
    waiting.splice(indexIn(waiting, entry), 1);
    return false;
  }

  /** Replaces a toast's entry. It waits, unless it was showing in the same place and `mustWait` is false. */
  #put(entry: Entry<Toast, Place>, mustWait = entry.place !== this.placeOf(entry.toast)): void {
    const wasShowing = this.#take(entry.toast);
    const { showing, waiting } = this.#lineAt(entry.place);
    this.#entries.set(entry.toast, entry);
    if (wasShowing && !mustWait) showing.add(entry);
    else waiting.splice(indexIn(waiting, entry), 0, entry);
    if (wasShowing && mustWait) entry.toast.onDisplaced();
  }

  #show(entry: Entry<Toast, Place>, displaced?: Entry<Toast, Place>): void {
    const { showing, waiting } = this.#lineAt(entry.place);
    waiting.splice(indexIn(waiting, entry), 1);
    showing.add(entry);
    if (displaced) this.#put(displaced, true);
    // Displacing moves focus, which runs the page's handlers, and one of them may have ended this toast.
    if (this.placeOf(entry.toast) === entry.place) entry.toast.onTurn(entry.arrival);
  }

  /** Lets the next newcomer into a full place, if its rank allows that. Returns whether there was a newcomer. */
  #admitNewcomer(): boolean {
    const [toast] = this.#newcomers;
    if (!toast) return false;
    this.#newcomers.delete(toast);
    const entry = this.#entries.get(toast);
    if (!entry) return true;
    const { showing, waiting } = this.#lineAt(entry.place);
    if (showing.has(entry) || showing.size < this.#limit() || waiting[0]?.rank !== entry.rank) return true;
    // If the only toasts that could give way are in use, the newcomer shows beside them, over the limit.
    if ([...showing].some(({ rank }) => rank <= entry.rank)) this.#show(entry, findDisplaceable(showing, entry.rank));
    return true;
  }

  /** Shows the first toast that waits, if there is room or it outranks one that shows. Returns whether it did. */
  #admitNext({ showing, waiting: [next] }: Line<Entry<Toast, Place>>): boolean {
    if (!next) return false;
    const hasRoom = showing.size < this.#limit();
    const displaced = hasRoom ? undefined : findDisplaceable(showing, next.rank - 1);
    if (!hasRoom && !displaced) return false;
    this.#show(next, displaced);
    return true;
  }
}
