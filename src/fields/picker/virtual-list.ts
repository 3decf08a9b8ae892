import { onAbort } from '../../platform/lifetime.js';

/** How far beyond each end of the view rows are rendered, in px, so that scrolling shows no gap. */
const overscan = 160;
/** The height that is assumed for a list that has not been laid out, in px. */
const defaultViewHeight = 320;
/** Measuring rows can bring others into view, which then need measuring. This many passes are plenty. */
const maxPasses = 4;

/** An item's `height` starts as an estimate, and is replaced when its row is measured. */
interface Sized {
  height: number;
}

/** How a list draws its items. */
interface RowRenderer<Item> {
  createRow(item: Item): HTMLElement;
  /** Puts exactly these rows in `parent`, in this order. */
  placeRows(parent: HTMLElement, rows: Map<Item, HTMLElement>): void;
}

/** A scroll container that has elements only for the items near its view. Rows may differ in height. */
export class VirtualList<Item extends Sized> {
  readonly element = document.createElement('div');
  readonly #content = this.element.appendChild(document.createElement('div'));
  readonly #renderer: RowRenderer<Item>;
  #items: Item[] = [];
  /** The top of each item, and then the bottom of the last. */
  #offsets = new Float64Array(1);
  #rows = new Map<Item, HTMLElement>();
  /** The index of the item that keeps its row when it is out of view, or -1. */
  #pinned = -1;
  /** True until the pinned item has been scrolled into view, which has to wait until the list is laid out. */
  #mustReveal = false;

  constructor(renderer: RowRenderer<Item>, signal: AbortSignal) {
    this.#renderer = renderer;
    this.element.addEventListener('scroll', () => this.#render());
    // The content box would change when the rows bring a scrollbar, which the observer would report as a loop.
    const resizes = typeof ResizeObserver === 'function' ? new ResizeObserver(() => this.#render()) : undefined;
    resizes?.observe(this.element, { box: 'border-box' });
    onAbort(signal, () => resizes?.disconnect());
  }

  /** The height of all the items, in px. */
  get fullHeight(): number {
    return this.#offsetOf(this.#items.length);
  }

  /** Shows these items. The row of `pinned` always exists, and `reveal` scrolls to it, or to the top if there is none. */
  show(items: Item[], pinned: Item | undefined, reveal: boolean): void {
    if (items !== this.#items) {
      this.#items = items;
      this.#offsets = new Float64Array(items.length + 1);
      this.#addUpHeights();
    }
    this.#pinned = pinned ? items.indexOf(pinned) : -1;
    this.#mustReveal ||= reveal;
    this.#render();
  }

  #offsetOf(index: number): number {
    return this.#offsets[index] ?? 0;
  }

  #addUpHeights(): void {
    this.#items.forEach(({ height }, index) => {
      this.#offsets[index + 1] = this.#offsetOf(index) + height;
    });
    this.#content.style.height = `${this.fullHeight}px`;
  }

  /** The index of the item at this distance from the top. */
  #indexAt(offset: number): number {
    let low = 0;
    let high = this.#items.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.#offsetOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The nearest scroll position that shows the pinned item, and if there is room, the item or heading before it. */
  #revealFrom(top: number, viewHeight: number): number {
    const index = Math.max(this.#pinned, 0);
    const showingAbove = Math.min(top, this.#offsetOf(Math.max(index - 1, 0)));
    return Math.min(Math.max(showingAbove, this.#offsetOf(index + 1) - viewHeight), this.#offsetOf(index));
  }

  #render(): void {
    const { clientHeight, scrollTop } = this.element;
    const viewHeight = clientHeight || defaultViewHeight;
    const isAtEnd = scrollTop > 0 && scrollTop + viewHeight >= this.fullHeight - 1;
    let top = scrollTop;
    for (let pass = 1; pass <= maxPasses; pass++) {
      if (this.#mustReveal) top = this.#revealFrom(top, viewHeight);
      const first = this.#indexAt(top);
      const intoFirst = top - this.#offsetOf(first);
      this.#drawRows(this.#indexAt(top - overscan), this.#indexAt(top + viewHeight + overscan));
      if (clientHeight === 0 || pass === maxPasses || !this.#measureRows()) break;
      // What the user is looking at stays still when the rows around it turn out taller or shorter.
      top = isAtEnd ? Math.max(this.fullHeight - viewHeight, 0) : this.#offsetOf(first) + intoFirst;
    }
    if (clientHeight === 0) return;
    this.#mustReveal = false;
    if (top !== scrollTop) this.element.scrollTop = top;
  }

  #drawRows(first: number, last: number): void {
    const indexes = Array.from({ length: last - first + 1 }, (_, count) => first + count);
    if (this.#pinned < first) indexes.unshift(this.#pinned);
    if (this.#pinned > last) indexes.push(this.#pinned);
    const rows = new Map<Item, HTMLElement>();
    for (const index of indexes) {
      const item = this.#items[index];
      if (!item) continue;
      const row = this.#rows.get(item) ?? this.#renderer.createRow(item);
      row.style.top = `${this.#offsetOf(index)}px`;
      rows.set(item, row);
    }
    this.#rows = rows;
    this.#renderer.placeRows(this.#content, rows);
  }

  /** Returns whether any height has changed. */
  #measureRows(): boolean {
    const changed = [...this.#rows].filter(([item, row]) => row.offsetHeight !== item.height);
    for (const [item, row] of changed) item.height = row.offsetHeight;
    if (changed.length > 0) this.#addUpHeights();
    return changed.length > 0;
  }
}
