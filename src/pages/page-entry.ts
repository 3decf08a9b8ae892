import { closestPopup } from '../core/elements/closest-popup.js';
import { matches } from '../platform/dom/nodes.js';
import { contains, find } from '../platform/dom/tree.js';
import { unmasked } from '../platform/dom/unmasked.js';
import { activeElement } from '../platform/focus/active-element.js';
import { focus, focusContent, wantsFocus } from '../platform/focus/focus.js';
import { rememberFocus, type ReturnFocus } from '../platform/focus/remember-focus.js';
import { Dismissible } from '../shared/dismissible.js';
import { askGuards, type Guard } from '../shared/guards.js';
import { openerTracker } from '../shared/opener.js';
import type { PopupOutcome } from '../shared/outcome.js';
import { pageGuards } from './page-guards.js';

/** The options of `pushAsync`. */
export interface PageOptions<T = unknown> {
  /** The title of the `<popup-page>` that is created to wrap other content. Default: none. */
  heading?: string;
  /** Takes the page off the stack when it aborts. The promise rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Classes for the page, until it has left. */
  className?: string;
  /**
   * Called before the page is popped or its popup is dismissed. If it returns `false`, throws or rejects, the page
   * stays. It may be async.
   */
  beforeDismiss?: (outcome: PopupOutcome<T>) => unknown;
}

/**
 * @internal A page's entry in a stack, from push to pop. The page is not moved in the DOM: it is assigned to a slot of
 * its own.
 */
export class PageEntry extends Dismissible {
  readonly page: Element;
  readonly options: PageOptions;
  readonly layer = document.createElement('div');
  /** Aborts once the page has left the stack and finished sliding out. */
  readonly shown = new AbortController();
  /** False for a declared root, which nobody awaits. */
  readonly isPushed: boolean;

  readonly #slot = this.layer.appendChild(document.createElement('slot'));
  #returnFocus: ReturnFocus | undefined;

  constructor(page: Element, options?: PageOptions) {
    super();
    this.page = page;
    this.options = options ?? {};
    this.isPushed = options !== undefined;
  }

  get hasGuard(): boolean {
    return this.options.beforeDismiss !== undefined || pageGuards.has(this.page);
  }

  /** Returns a guard that asks the page's own guards whether it may leave with this outcome. */
  guardFor(outcome: PopupOutcome): Guard {
    return () => askGuards([() => pageGuards.get(this.page)?.(outcome), () => this.options.beforeDismiss?.(outcome)]);
  }

  /** Puts the page's layer in the stack's shadow root. */
  attach(root: ParentNode): void {
    root.append(this.layer);
    if (typeof this.#slot.assign === 'function') this.#slot.assign(this.page); // jsdom has no `slot.assign()`.
  }

  /** Takes the page's layer out of the stack's shadow root. */
  detach(): void {
    // Chromium 143 crashes the tab if a page that holds the focus loses its slot, and is removed before the next frame.
    const active = activeElement();
    if (active && contains(this.layer, active)) unmasked(active).blur();
    this.layer.remove();
  }

  /** Notes where focus is, before another page covers this one. */
  rememberFocus(): void {
    this.#returnFocus = rememberFocus(openerTracker.opener);
  }

  /**
   * Restores focus to where it was on this page. Failing that, it focuses an element that asks for autofocus, or else
   * the heading, so that a screen reader announces the page.
   */
  focus(): void {
    const { layer } = this;
    if ((closestPopup(layer)?.state ?? 'open') !== 'open') return; // A popup that is not open must not take focus.
    if (this.#returnFocus?.() && contains(layer, activeElement())) return;
    const focusHeading = () => find(layer, (element) => matches(element, '[part=heading]') && focus(element));
    if (find(layer, wantsFocus) || !focusHeading()) focusContent(layer);
  }

  emit(type: 'appearing' | 'disappearing' | 'popped', detail?: PopupOutcome): void {
    this.page.dispatchEvent(new CustomEvent(type, { detail }));
  }

  protected override onEnd(outcome: PopupOutcome): void {
    super.onEnd(outcome);
    this.emit('popped', outcome);
  }
}
