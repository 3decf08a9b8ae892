import { bodyElement } from '../../platform/document.js';
import { isRendered } from '../../platform/dom/is-rendered.js';
import { contains } from '../../platform/dom/tree.js';
import { rememberFocus, type ReturnFocus } from '../../platform/focus/remember-focus.js';
import { isLargePage } from '../../platform/is-large-page.js';
import { afterPaint } from '../../platform/lifetime.js';
import { isUsable, provideModalPopup } from '../../shared/layers.js';
import { pageWide } from '../../shared/page-wide.js';
import { userInput } from '../../shared/user-input.js';
import { features } from '../features.js';
import type { ActiveShowing } from './active-showing.js';
import { hideBackdrop, removeBackdrop, showBackdrop } from './backdrop.js';
import { lockScroll } from './scroll-lock.js';
import { Slot } from './slot.js';

/** What this file needs of a `<popup-host>`. */
interface HostElement extends HTMLElement {
  readonly backdrop: HTMLElement;
}

/** From the moment that a modal popup covers the page until the last one has gone. */
interface Cover {
  /** The element that opened the first of those popups. */
  readonly opener: HTMLElement | undefined;
  readonly returnFocus: ReturnFocus;
  backdrop?: HTMLElement;
}

/**
 * The state that all popups on a page share: the modal slot, the backdrop, the scroll lock, and where focus returns to.
 * It is kept apart from `<popup-host>`, so that removing that element loses no popup.
 */
class PageHost {
  readonly slot = new Slot<ActiveShowing>();
  /** The showings that are open without holding the slot, from the lowest to the highest. */
  readonly besideSlot = new Set<ActiveShowing>();
  /** Every showing that has not closed yet, oldest first. */
  readonly showings = new Set<ActiveShowing>();
  /** The connected `<popup-host>` elements, oldest first. */
  readonly elements = new Set<HostElement>();
  /** The tag names that temporary popups and hosts are created with. They are set when the tags are registered. */
  tags: { popup: string; host: string } | undefined;
  #cover: Cover | undefined;
  #scrollLock: AbortController | undefined;
  /** Set while the scroll lock is waiting to be released. Aborting it keeps the lock. */
  #pendingUnlock: AbortController | undefined;

  constructor() {
    provideModalPopup(() => this.slot.current?.popup);
  }

  /** The first `<popup-host>` that is rendered. One is added to the page if there is none. */
  get element(): HostElement {
    const rendered = [...this.elements].find(isRendered);
    return rendered ?? bodyElement().appendChild(document.createElement(this.tags?.host ?? '') as HostElement);
  }

  /** The backdrop, while it covers the page. */
  get backdrop(): HTMLElement | undefined {
    return this.#cover?.backdrop;
  }

  /** The element that opened the first of the modal popups that now cover the page. */
  get firstOpener(): HTMLElement | undefined {
    return this.#cover?.opener;
  }

  /**
   * The showing that Escape and Back apply to: the highest that the user can reach and light dismiss, or else the modal
   * one.
   */
  get closeRequestTarget(): ActiveShowing | undefined {
    const canBeClosed = ({ popup }: ActiveShowing) => popup.lightDismiss !== 'none' && isUsable(popup);
    return [...this.besideSlot].findLast(canBeClosed) ?? this.slot.current;
  }

  /** Puts the backdrop over the page and over any suspended popups, just before a modal popup shows. */
  cover(showing: ActiveShowing): void {
    this.#cover ??= { opener: showing.opener, returnFocus: rememberFocus(showing.opener) };
    userInput.discardUnfinishedInput();
    this.#dimOrHideSuspended(showing);

    const cover = this.#cover;
    const { backdrop } = this.element;
    if (cover.backdrop && cover.backdrop !== backdrop) hideBackdrop(cover.backdrop);
    cover.backdrop = backdrop;
    const wasCovered = !backdrop.hidden;
    if (!showBackdrop(backdrop, showing.popup)) setTimeout(() => this.restoreTopLayer());
    // When one popup follows another at once, the scrollbar must not come back for a frame between them.
    if (wasCovered || this.#scrollLock) this.lockScroll();
  }

  /** Removes the backdrop and returns focus, unless another modal popup takes over from the one that has ended. */
  uncover(anchor: HTMLElement | undefined, returnsFocus: boolean): void {
    if (!returnsFocus) this.slot.current?.forgetFocus();
    const cover = this.#cover;
    if (this.slot.current || !cover) return;
    this.#cover = undefined;
    this.unlockScroll();
    userInput.discardUnfinishedInput();
    if (cover.backdrop) hideBackdrop(cover.backdrop);
    if (returnsFocus) cover.returnFocus(anchor);
  }

  lockScroll(): void {
    this.#pendingUnlock?.abort();
    if (this.#scrollLock) return;
    this.#scrollLock = new AbortController();
    lockScroll(this.backdrop, this.#scrollLock.signal);
  }

  /**
   * Lets the user scroll again, unless another modal popup takes over from the one that has ended. That restyles every
   * element, so on a large page it waits until the answer has been painted. Code can scroll and measure meanwhile.
   */
  unlockScroll(): void {
    if (this.slot.current || !this.#scrollLock) return;
    if (!isLargePage()) return this.#unlockNow();
    this.#pendingUnlock?.abort();
    this.#pendingUnlock = new AbortController();
    afterPaint(() => this.#unlockNow(), this.#pendingUnlock.signal);
  }

  /** Ends every showing with the reason `close`. */
  dismissAll(): void {
    // A popup beside the slot ends before the one that it was opened from, which would end it as `removed`.
    // The modal popup that is showing ends last, so that none of the waiting ones gets a turn.
    const inSlot = new Set([...this.slot.waiting, ...this.slot.stack]);
    const others = [...this.showings].filter((showing) => !inSlot.has(showing)).reverse();
    for (const showing of [...others, ...inSlot]) showing.end('close');
  }

  /** Ends every showing with no exit animation, for `resetPopups()`. */
  readonly reset = (): void => {
    this.dismissAll();
    for (const showing of [...this.showings]) showing.skipExit();
    for (const { backdrop } of this.elements) removeBackdrop(backdrop);
    if (!this.slot.current) this.#unlockNow();
  };

  /**
   * Puts every panel back in the top layer, in order. The browser takes an element out, with no event, when it is
   * moved.
   */
  restoreTopLayer(): void {
    const modals = this.slot.stack;
    // One that is inside a modal popup is restored along with that popup.
    const below = [...this.besideSlot].filter(({ popup }) => !modals.some((modal) => contains(modal.popup, popup)));
    for (const showing of [...below, ...modals]) showing.restoreTopLayer();
  }

  #unlockNow(): void {
    this.#pendingUnlock?.abort();
    this.#scrollLock?.abort();
    this.#scrollLock = undefined;
  }

  /** By default, a suspended popup stays visible if it contains the anchor of a visible popup above it. */
  #dimOrHideSuspended(top: ActiveShowing): void {
    let anchor = top.anchor;
    for (const below of this.slot.stack.toReversed()) {
      if (below === top) continue;
      const { popup } = below;
      const dimsByDefault = contains(popup, anchor) || features.some((feature) => feature.dimsWhenSuspended?.(popup));
      const isVisible = popup.whenSuspended === 'dim' || (popup.whenSuspended === 'auto' && dimsByDefault);
      below.setVisibleWhileSuspended(isVisible);
      anchor = isVisible ? below.anchor : undefined;
    }
  }
}

export const pageHost = pageWide('pageHost', () => new PageHost());

/** Ends every popup, showing or waiting, with the reason `close`. Guards cannot prevent this. */
export function dismissAll(): void {
  pageHost.dismissAll();
}
