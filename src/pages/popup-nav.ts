import { ReactiveElement, type TemplateResult } from 'lit';
import { commandOf, runCommand } from '../core/dismissal/controls.js';
import { closestPopup } from '../core/elements/closest-popup.js';
import { addClasses } from '../platform/dom/add-classes.js';
import { matches } from '../platform/dom/nodes.js';
import { ancestors } from '../platform/dom/tree.js';
import { capture, listen } from '../platform/events/listen.js';
import { isThenable } from '../platform/is-thenable.js';
import { onAbort } from '../platform/lifetime.js';
import { report } from '../platform/report.js';
import { checkOptions, checkSignal } from '../shared/check-options.js';
import type { Fill, PopupContent } from '../shared/content.js';
import { describe, PopupError } from '../shared/errors.js';
import { outcomeOf, type PopupOutcome } from '../shared/outcome.js';
import { navStyles } from './nav-styles.js';
import { pageOptionNames } from './option-names.js';
import { PageEntry, type PageOptions } from './page-entry.js';
import { pageFor } from './page-source.js';
import { backEvent } from './popup-page.js';
import { PageStack } from './stack.js';

/** A page declared in the stack, the id of one or of a `<template>`, or content for a temporary page. */
export type PageSource<T = unknown> = PopupContent<T> | string | Node | TemplateResult;

/**
 * A stack of pages, in a popup or on its own. Its first child is the root page; its other children show only when
 * pushed. In markup, `data-popup-push="id"` pushes and `data-popup-pop="value"` pops.
 *
 * @tagname popup-nav
 * @slot - The pages.
 * @cssprop [--popup-duration=240ms] - How long a slide takes.
 */
export class PopupNav extends ReactiveElement {
  // Each page gets a slot of its own, so none of the user's nodes is moved or marked.
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };
  static override styles = navStyles;

  readonly #stack = new PageStack(this, () => this.#syncWithChildren());
  #changes: MutationObserver | undefined;
  /** The pages that `pushAsync` has appended, which are removed again when they leave. */
  readonly #temporaryPages = new WeakSet<Element>();

  constructor() {
    super();
    const isOwn = (node: Node) => ancestors(node).find((each) => matches(each, this.localName)) === this;
    const onClick = (event: Event) => {
      const push = commandOf(event, 'push');
      if (push && isOwn(push.control)) runCommand(event, push, () => void this.pushAsync(push.value).catch(report));
      const pop = commandOf(event, 'pop');
      if (pop && isOwn(pop.control)) runCommand(event, pop, () => this.pop(pop.value || undefined));
    };
    listen(this, 'click', onClick, undefined, capture);
    listen(this, backEvent, (event) => {
      event.stopPropagation();
      this.#stack.requestPop(this.#stack.top, 'back');
    });
  }

  /** How many pages are in the stack. The root alone is 1. */
  get depth(): number {
    this.#syncWithChildren();
    return this.#stack.entries.length;
  }

  /** @internal */
  get topPage(): Element | undefined {
    this.#syncWithChildren();
    return this.#stack.top?.page;
  }

  /** @internal The first page, unless that was pushed. */
  get declaredRoot(): Element | undefined {
    return this.#stack.entries.find(({ isPushed }) => !isPushed)?.page;
  }

  /**
   * Shows a page over the others, and resolves with its outcome when it is popped. Pushing a page that is already in
   * the stack does not push it again, and resolves with the same outcome. It rejects with a `PopupError` for misuse,
   * and with the cause if `signal` aborts or the content throws.
   */
  async pushAsync<T = unknown>(source: PageSource<T>, options?: PageOptions<T>): Promise<PopupOutcome<T>> {
    checkOptions('pushAsync', options, pageOptionNames);
    const { signal, heading } = options ?? {};
    checkSignal(signal);
    const stack = this.#stack;
    this.#syncWithChildren();
    const { page, fill } = pageFor(source, this, heading, (result) => stack.requestPop(entry, 'dismiss', result));
    // In a stack that is disconnected or closing, nothing would ever pop the page.
    if (!this.isConnected || closestPopup(this)?.state === 'closing') return outcomeOf('removed');

    const existing = stack.entries.find((entry) => entry.page === page);
    const entry: PageEntry = existing ?? new PageEntry(page, (options ?? {}) as PageOptions);
    if (!entry.isPushed) {
      throw new PopupError(
        'bad-source',
        `${describe(page)} is the root page, so it cannot be pushed. Call popToRoot().`,
      );
    }
    listen(signal, 'abort', () => stack.end(entry, outcomeOf('abort'), signal?.reason), entry.untilDismissed);
    if (!existing) this.#push(entry, fill);
    return entry.promise as Promise<PopupOutcome<T>>;
  }

  /** Pops the top page with `result`, unless its guard refuses. At the root it dismisses any enclosing popup. */
  pop(result?: unknown): void {
    this.#syncWithChildren();
    this.#stack.requestPop(this.#stack.top, 'dismiss', result);
  }

  /** @internal Dismisses one page, and leaves those above it. Resolves with whether it left. */
  async dismissPage(page: Element | undefined, result: unknown): Promise<boolean> {
    this.#syncWithChildren();
    const entry = this.#stack.entries.find((each) => each.page === page);
    return entry !== undefined && this.#stack.requestRemove(entry, result);
  }

  /** Ends every page but the first with reason `close`. Guards cannot prevent this. */
  popToRoot(): void {
    this.#stack.end(this.#stack.entries[1], outcomeOf('close'), undefined, outcomeOf('close'));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#changes ??= new MutationObserver(() => this.#syncWithChildren());
    this.#changes.observe(this, { childList: true });
    this.#syncWithChildren();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#changes?.disconnect();
    // A framework that is only moving the element will have reconnected it by the next microtask.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#stack.end(
        this.#stack.entries.find(({ isPushed }) => isPushed),
        outcomeOf('removed'),
      );
    });
  }

  #push(entry: PageEntry, fill: Fill | undefined): void {
    const stack = this.#stack;
    const { page, untilDismissed, shown } = entry;
    for (const last of stack.leaving) if (last.page === page) stack.finish(last);
    if (!page.parentNode) {
      this.#temporaryPages.add(page);
      this.append(page);
      onAbort(shown.signal, () => page.remove());
    }

    const fail = (error: unknown) => stack.end(entry, outcomeOf('abort'), error);
    const focusIfOnTop = () => {
      if (entry === stack.top) entry.focus();
    };
    stack.push(entry, () => {
      try {
        addClasses(page, entry.options.className, shown.signal);
        const content = fill?.(untilDismissed, shown.signal);
        if (isThenable(content)) content.then(focusIfOnTop, fail);
        if ('updateComplete' in page) void Promise.resolve(page.updateComplete).then(focusIfOnTop);
      } catch (error) {
        fail(error);
      }
    });
  }

  /** Ends the entries of pages that were removed from the DOM, and finds a root page if there is none. */
  #syncWithChildren(): void {
    const stack = this.#stack;
    stack.end(
      stack.entries.find(({ page }) => page.parentNode !== this),
      outcomeOf('removed'),
    );
    if (stack.top || stack.leaving.size || !this.shadowRoot) return;
    const root = [...this.children].find(
      (child) => !child.matches('template,script,style') && !this.#temporaryPages.has(child),
    );
    if (root) stack.setRoot(new PageEntry(root));
  }
}
