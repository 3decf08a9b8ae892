import { HistoryEntry } from '../../features/history/history-entry.js';
import { RouteWatcher } from '../../features/history/route-watcher.js';
import { ModelessPopups, type Layer } from '../../features/modeless/modeless-popups.js';
import { isRendered } from '../../platform/dom/is-rendered.js';
import { rootOf } from '../../platform/dom/nodes.js';
import { contains } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { activeElement } from '../../platform/focus/focus.js';
import { rememberFocus, type ReturnFocus } from '../../platform/focus/remember-focus.js';
import { onAbort } from '../../platform/lifetime.js';
import { topModalDialog } from '../../platform/top-layer/modal-dialog.js';
import type { DismissReason } from '../../shared/outcome.js';
import { InputTracker } from '../../shared/user-input.js';
import { hideBackdrop, showBackdrop } from './backdrop.js';
import { lockScroll } from './scroll-lock.js';
import { Slot, type SlotRequest } from './slot.js';

/** A showing, as the host sees it. */
export interface HostedShowing extends SlotRequest, Layer {
  /** The element that the popup points at. */
  readonly anchor: HTMLElement | undefined;
  /** When it resumes, focus is not to go back to where it was. */
  forgetFocus(): void;
  end(reason: DismissReason): void;
  /** Closes at once, if it has ended. */
  skipExit(): void;
  /** Whether a suspended popup stays in sight, dimmed. */
  setInSight(isInSight: boolean): void;
}

/** A `<popup-host>`, as far as it is needed here. */
interface HostElement extends HTMLElement {
  readonly backdrop: HTMLElement;
}

/** What popups share on a page. It outlives any `<popup-host>`, so that losing one loses no popup. */
class PageHost {
  readonly slot = new Slot<HostedShowing>();
  readonly modeless = new ModelessPopups();
  readonly input = new InputTracker();
  readonly historyEntry = new HistoryEntry();
  readonly route = new RouteWatcher();
  /** Every showing that has not closed yet, oldest first. */
  readonly showings = new Set<HostedShowing>();
  /** The connected `<popup-host>` elements, oldest first. */
  readonly elements = new Set<HostElement>();
  /** The tag names to create elements by, once defined. */
  tags: { popup: string; host: string } | undefined;
  readonly #layerWatchers = new Set<() => void>();
  #backdrop: HTMLElement | undefined;
  #scrollLock: AbortController | undefined;
  #returnFocus: ReturnFocus | undefined;
  #opener: HTMLElement | undefined;

  /** The `<popup-host>` in charge. A page with none that can be seen gets one. */
  get element(): HostElement {
    const rendered = [...this.elements].find(isRendered);
    return (
      rendered ?? unmasked(document).body.appendChild(document.createElement(this.tags?.host ?? '') as HostElement)
    );
  }

  /** The backdrop that is covering the page. */
  get backdrop(): HTMLElement | undefined {
    return this.#backdrop;
  }

  /** What makes the rest of the page unusable: the modal popup that is showing, or a `<dialog>` of the page's own. */
  get topModal(): HTMLElement | undefined {
    const dialog = topModalDialog();
    const popup = this.slot.current?.popup;
    if (!popup || !dialog || rootOf(dialog) === popup.shadowRoot) return popup ?? dialog;
    const isAbove = contains(popup, dialog) || (contains(dialog, activeElement()) && !contains(dialog, popup));
    return isAbove ? dialog : popup;
  }

  /** The popup that Escape and Back are for: the newest modeless one that can be used and backed out of, else the modal. */
  get newestLayer(): Layer | undefined {
    const light = this.modeless.all.filter(({ popup }) => popup.lightDismiss !== 'none');
    return light.findLast(({ popup }) => this.isUsable(popup)) ?? this.slot.current;
  }

  /** Whether no modal shuts an element off. */
  isUsable(element: Element): boolean {
    const { topModal } = this;
    return !topModal || contains(topModal, element);
  }

  /** What opened the first of the popups that have covered the page since it was last free. */
  get opener(): HTMLElement | undefined {
    return this.#opener;
  }

  /** Puts the backdrop over the page and any suspended popups, for one that is about to show. */
  cover(showing: HostedShowing, opener: HTMLElement | undefined): void {
    if (!this.#returnFocus) {
      this.#returnFocus = rememberFocus(opener);
      this.#opener = opener;
    }
    this.input.interrupt();
    this.#keepAnchorsInSight(showing);

    const { backdrop } = this.element;
    if (this.#backdrop && this.#backdrop !== backdrop) hideBackdrop(this.#backdrop);
    this.#backdrop = backdrop;
    const wasCovered = !backdrop.hidden;
    if (!showBackdrop(backdrop, showing.popup)) setTimeout(() => this.restoreTopLayer());
    // A popup that follows another at once must not leave a frame in which the scrollbar is back.
    if (wasCovered) this.lock();
  }

  /** Stops the page from scrolling until no popup is left. */
  lock(): void {
    if (this.#scrollLock) return;
    this.#scrollLock = new AbortController();
    lockScroll(this.#backdrop, this.#scrollLock.signal);
  }

  /** Lets the page scroll, unless another popup takes over from the one that has ended. */
  unlock(): void {
    if (this.slot.current) return;
    this.#scrollLock?.abort();
    this.#scrollLock = undefined;
  }

  /** Gives the page back, unless another popup takes over from the one that has ended. */
  uncover(anchor: HTMLElement | undefined, returnsFocus: boolean): void {
    if (!returnsFocus) this.slot.current?.forgetFocus();
    const returnFocus = this.#returnFocus;
    const backdrop = this.#backdrop;
    if (this.slot.current || !returnFocus) return;
    this.#backdrop = undefined;
    this.#returnFocus = undefined;
    this.#opener = undefined;
    this.unlock();
    this.input.interrupt();
    if (backdrop) hideBackdrop(backdrop);
    if (returnsFocus) returnFocus(anchor);
  }

  /** Calls `listener` whenever a popup has taken the top of the top layer, or has left it. */
  watchLayers(listener: () => void, signal: AbortSignal): void {
    this.#layerWatchers.add(listener);
    onAbort(signal, () => this.#layerWatchers.delete(listener));
  }

  noteLayerChange(): void {
    for (const listener of this.#layerWatchers) listener();
  }

  /** Ends every showing with reason `close`. */
  dismissAll(): void {
    // The modal one that is showing goes last, so that none of the others gets a turn.
    // And a modeless one before the one that it was opened from, which would end it as `removed`.
    const inSlot = new Set([...this.slot.waiting, ...this.slot.stack]);
    const others = [...this.showings].filter((showing) => !inSlot.has(showing)).reverse();
    for (const showing of [...others, ...inSlot]) showing.end('close');
  }

  /** Rebuilds the top layer. An element that is moved or removed drops out of it silently. */
  restoreTopLayer(): void {
    const underModal = this.modeless.all.filter(
      ({ popup }) => !this.slot.stack.some((modal) => contains(modal.popup, popup)),
    );
    for (const showing of [...underModal, ...this.slot.stack]) showing.restoreTopLayer();
  }

  /** A suspended popup stays in sight if it holds the anchor of one above it that is in sight. */
  #keepAnchorsInSight(top: HostedShowing): void {
    let anchor = top.anchor;
    for (const below of this.slot.stack.toReversed()) {
      if (below === top) continue;
      const isInSight = contains(below.popup, anchor);
      below.setInSight(isInSight);
      anchor = isInSight ? below.anchor : undefined;
    }
  }
}

/** The number goes up when the shape of the class changes, so that no copy calls what another lacks. */
const sharedKey = Symbol.for('awaitable-popup/2');
const shared: typeof globalThis & { [sharedKey]?: PageHost } = globalThis;
shared[sharedKey] ??= new PageHost();

/** The page's one host, shared by every copy of the package that it loads. */
export const pageHost = shared[sharedKey];
