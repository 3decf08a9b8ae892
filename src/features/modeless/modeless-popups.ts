import { contains } from '../../platform/dom/tree.js';
import { afterPress } from '../../platform/events/press.js';
import { onAbort } from '../../platform/lifetime.js';
import type { LightDismissReason } from '../../shared/outcome.js';
import type { Settings } from '../../shared/settings/settings.js';
import { isControl } from '../../shared/user-input.js';

/** A showing, as far as it matters to the modeless ones. */
export interface Layer {
  readonly popup: HTMLElement & Settings;
  readonly opener: HTMLElement | undefined;
  readonly isTemporary: boolean;
  backOut(reason: LightDismissReason): void;
  /** Takes its place in the top layer again, after it or something under it lost theirs. */
  restoreTopLayer(): void;
}

/** The modeless popups that are open, and which was opened from which. */
export class ModelessPopups {
  /** Oldest first, each with the popup that it was opened from. */
  readonly #parents = new Map<Layer, Element | undefined>();
  /** The popup that a press on its own opener has just closed. */
  #toggledOff: Layer | undefined;

  /** Oldest first. */
  get all(): Layer[] {
    return [...this.#parents.keys()];
  }

  add(layer: Layer, parent: Element | undefined, signal: AbortSignal): void {
    this.#parents.set(layer, parent);
    onAbort(signal, () => this.#parents.delete(layer));
  }

  /** The popups that were opened from this one, or from those, newest first. */
  descendantsOf(popup: Element): Layer[] {
    const family = new Set<Element | undefined>([popup]);
    const descendants: Layer[] = [];
    for (const [layer, parent] of this.#parents) {
      if (!family.has(parent)) continue;
      family.add(layer.popup);
      descendants.unshift(layer);
    }
    return descendants;
  }

  /** Makes a popup the newest, but for those that were opened from it. Gives those that have moved, oldest first. */
  moveToFront(layer: Layer): Layer[] {
    const family = [layer, ...this.descendantsOf(layer.popup).reverse()];
    if (!this.#parents.has(layer) || this.all.at(-family.length) === layer) return [];
    for (const member of family) {
      const parent = this.#parents.get(member);
      this.#parents.delete(member);
      this.#parents.set(member, parent);
    }
    return family;
  }

  /** Whether a node is in this popup, or in one that was opened from it. */
  isWithin(popup: Element, node: unknown): boolean {
    return contains(popup, node) || this.descendantsOf(popup).some((layer) => contains(layer.popup, node));
  }

  /** Notes that a press on its own opener has closed a popup, until that press is over. */
  noteToggledOff(layer: Layer): void {
    const press = new AbortController();
    this.#toggledOff = layer;
    onAbort(press.signal, () => {
      if (this.#toggledOff === layer) this.#toggledOff = undefined;
    });
    afterPress(() => press.abort(), press.signal);
  }

  /** Whether a request comes from the very press that has just closed the same popup. */
  isReopening({ popup, opener, isTemporary }: Layer): boolean {
    const last = this.#toggledOff;
    if (!last?.opener || !contains(last.opener, opener)) return false;
    // A row may have opened one menu by a right-click, and hold a button that opens another.
    if (opener !== last.opener && isControl(opener)) return false;
    return popup === last.popup || (isTemporary && last.isTemporary);
  }
}
