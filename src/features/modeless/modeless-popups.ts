import type { ActiveShowing } from '../../core/host/active-showing.js';
import { pageHost } from '../../core/host/page-host.js';
import { contains } from '../../platform/dom/tree.js';
import { afterPress } from '../../platform/events/press.js';
import { onAbort } from '../../platform/lifetime.js';
import { isControl } from '../../shared/opener.js';
import { pageWide } from '../../shared/page-wide.js';

/** Knows which popup each open modeless popup was opened from. */
class ModelessPopups {
  readonly #parents = new WeakMap<ActiveShowing, Element | undefined>();
  /** The showing that a press on its own opener has just closed, until that press is over. */
  #toggledOff: { showing: ActiveShowing; toggle: HTMLElement } | undefined;

  add(showing: ActiveShowing, parent: Element | undefined): void {
    this.#parents.set(showing, parent);
    pageHost.besideSlot.add(showing);
    onAbort(showing.untilDismissed, () => pageHost.besideSlot.delete(showing));
  }

  /** The showings that were opened from this popup, or from one of those, newest first. */
  descendantsOf(popup: Element): ActiveShowing[] {
    const family = new Set<Element | undefined>([popup]);
    const descendants: ActiveShowing[] = [];
    for (const showing of pageHost.besideSlot) {
      if (!family.has(this.#parents.get(showing))) continue;
      family.add(showing.popup);
      descendants.unshift(showing);
    }
    return descendants;
  }

  /** Puts a popup above the other modeless ones, along with those that were opened from it. */
  bringToFront(showing: ActiveShowing): void {
    const { besideSlot } = pageHost;
    const family = [showing, ...this.descendantsOf(showing.popup).reverse()];
    if (!besideSlot.has(showing) || [...besideSlot].at(-family.length) === showing) return;
    for (const member of family) {
      besideSlot.delete(member);
      besideSlot.add(member);
    }
    for (const member of family) member.restoreTopLayer();
  }

  /** Whether a node is in this popup, or in one that was opened from it. */
  isWithin(popup: Element, node: unknown): boolean {
    return contains(popup, node) || this.descendantsOf(popup).some((showing) => contains(showing.popup, node));
  }

  /** Records that a press on a popup's opener has closed it, so that the click that follows does not reopen it. */
  noteToggledOff(showing: ActiveShowing, toggle: HTMLElement): void {
    const press = new AbortController();
    this.#toggledOff = { showing, toggle };
    onAbort(press.signal, () => {
      if (this.#toggledOff?.showing === showing) this.#toggledOff = undefined;
    });
    afterPress(() => press.abort(), press.signal);
  }

  /** Whether a request comes from the same press that has just closed this popup. */
  isReopening({ popup, opener, isTemporary }: ActiveShowing): boolean {
    const last = this.#toggledOff;
    if (!last || !contains(last.toggle, opener)) return false;
    // A row may have opened one menu on a right-click, and contain a button that opens another.
    if (opener !== last.toggle && isControl(opener)) return false;
    return popup === last.showing.popup || (isTemporary && last.showing.isTemporary);
  }
}

export const modelessPopups = pageWide('modelessPopups', () => new ModelessPopups());
