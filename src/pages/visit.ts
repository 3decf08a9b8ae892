import { focus, rememberFocus } from '../host/focus.js';
import { stage } from '../host/stage.js';
import type { PopupOutcome } from '../outcome.js';
import { closestPopup } from '../popup/closest-popup.js';
import { focusContent } from '../popup/panel-focus.js';
import { activeElement, contains, find } from '../tree.js';

/** The options of `pushAsync`. */
export interface PageOptions<T = unknown> {
  /** The title of the page that is made for content which is not a `<popup-page>`. Default: none. */
  heading?: string;
  /** Takes the page off the stack when it aborts. The promise rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Classes for the page, until it has left. */
  className?: string;
  /** Asked before the page is popped or its popup dismissed. Giving `false`, or failing, keeps it. May be async. */
  beforeDismiss?: (outcome: PopupOutcome<T>) => unknown;
}

/** @internal One stay of a page in a stack. The page is not moved: it is assigned to a slot of its own. */
export class Visit {
  readonly page: Element;
  readonly options: PageOptions;
  readonly layer = document.createElement('div');
  /** Aborts when the page leaves the stack. */
  readonly pending = new AbortController();
  /** Aborts once it is out of sight too. */
  readonly shown = new AbortController();
  readonly promise: Promise<PopupOutcome>;
  /** False for a declared root, which nobody awaits. */
  readonly isPushed: boolean;
  isAsking = false;
  #settle: ((outcome: PopupOutcome, cause: unknown) => void) | undefined;
  #returnFocus: (() => boolean) | undefined;

  constructor(page: Element, options?: PageOptions) {
    this.page = page;
    this.options = options ?? {};
    this.isPushed = !!options;
    this.layer.append(document.createElement('slot'));
    this.promise = new Promise((resolve, reject) => {
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- the caller's own cause, untouched
      this.#settle = (outcome, cause) => (outcome.reason === 'abort' ? reject(cause) : resolve(outcome));
    });
  }

  /** Puts the page's layer in the stack's shadow root. */
  attach(root: ParentNode): void {
    root.append(this.layer);
    (this.layer.firstChild as Partial<HTMLSlotElement>).assign?.(this.page); // jsdom assigns by name only.
  }

  /** Notes where focus is, before another page covers this one. */
  rememberFocus(): void {
    this.#returnFocus = rememberFocus(stage.gestures.opener);
  }

  /** Focuses where the user left off, else what asks for it, else the heading, which announces the page. */
  focus(): void {
    const { layer } = this;
    if ((closestPopup(layer)?.state ?? 'open') !== 'open') return; // Focus belongs to whatever is showing.
    if (this.#returnFocus?.() && contains(layer, activeElement())) return;
    const isAskedFor = find(layer, (element) => element.hasAttribute('autofocus'));
    if (isAskedFor || !find(layer, (element) => element.matches('[part=heading]') && focus(element)))
      focusContent(layer);
  }

  emit(type: 'appearing' | 'disappearing' | 'popped', detail?: PopupOutcome): void {
    this.page.dispatchEvent(new CustomEvent(type, { detail }));
  }

  settle(outcome: PopupOutcome, cause?: unknown): void {
    this.pending.abort();
    this.#settle?.(outcome, cause);
    this.emit('popped', outcome);
  }
}
