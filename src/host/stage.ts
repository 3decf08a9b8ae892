import { isRendered } from '../is-rendered.js';
import type { DismissReason } from '../outcome.js';
import { Slot, type Occupant } from '../slot/slot.js';
import { contains } from '../tree.js';
import { BackEntry } from './back-entry.js';
import { rememberFocus } from './focus.js';
import { Gestures } from './gestures.js';
import type { PopupHost } from './popup-host.js';
import { lockScroll } from './scroll-lock.js';

/** A showing, as the stage sees it. */
export interface Performer extends Occupant {
  readonly popup: HTMLElement;
  /** The element that the popup points at. */
  readonly anchor: Element | undefined;
  backOut(reason: 'back'): void;
  end(reason: DismissReason): void;
  /** Whether a suspended popup stays in sight, dimmed. */
  setInSight(isInSight: boolean): void;
  /** Takes its place in the top layer again, after it or the backdrop lost theirs. */
  reseat(): void;
}

/** What popups share on a page. It outlives any `<popup-host>`, so that losing a host loses no popup. */
class Stage {
  readonly slot = new Slot<Performer>();
  readonly gestures = new Gestures();
  readonly backEntry = new BackEntry();
  readonly hosts = new Set<PopupHost>();
  /** The tag names to create elements by, once defined. */
  tags: { popup: string; host: string } | undefined;
  #coveredBy: PopupHost | undefined;
  #unlock: (() => void) | undefined;
  #returnFocus: ((fallback?: Element) => void) | undefined;

  /** The host in charge. A page with none that can be seen gets one. */
  get host(): PopupHost {
    return (
      [...this.hosts].find(isRendered) ??
      document.body.appendChild(document.createElement(this.tags?.host ?? '') as PopupHost)
    );
  }

  /** The backdrop that is covering the page. */
  get backdrop(): HTMLElement | undefined {
    return this.#coveredBy?.backdrop;
  }

  /** Puts the backdrop over the page and any suspended popups, for one that is about to show. */
  cover(showing: Performer, opener: Element | undefined): void {
    this.#returnFocus ??= rememberFocus(opener);
    this.gestures.interrupt();

    let above: Performer | undefined = showing;
    for (const below of this.slot.stack.reverse()) {
      if (below === showing) continue;
      above = contains(below.popup, above?.anchor) ? below : undefined;
      below.setInSight(!!above);
    }

    const { host } = this;
    if (host !== this.#coveredBy) this.#coveredBy?.hideBackdrop();
    this.#coveredBy = host;
    // A popup that follows another at once must not leave a frame in which the scrollbar is back.
    if (host.showBackdrop(showing.popup)) this.lock();
  }

  /** Stops the page from scrolling until no popup is left. */
  lock(): void {
    this.#unlock ??= lockScroll();
  }

  /** Lets the page scroll, unless another popup takes over from the one that has ended. */
  unlock(): void {
    if (this.slot.current) return;
    this.#unlock?.();
    this.#unlock = undefined;
  }

  /** Gives the page back, unless another popup takes over from the one that has ended. */
  uncover(anchor: Element | undefined): void {
    if (this.slot.current || !this.#returnFocus) return;
    const returnFocus = this.#returnFocus;
    this.unlock();
    this.#coveredBy?.hideBackdrop();
    this.#returnFocus = this.#coveredBy = undefined;
    this.gestures.interrupt();
    returnFocus(anchor);
  }

  /** Rebuilds the top layer. An element that is moved or removed drops out of it silently. */
  reseat(): void {
    for (const showing of this.slot.stack) showing.reseat();
  }
}

/** The page's one stage, shared by every copy of the package that it loads. */
export const stage = ((globalThis as Record<symbol, Stage | undefined>)[Symbol.for('awaitable-popup')] ??= new Stage());
