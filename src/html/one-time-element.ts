import { hasDocument, whenParsed } from '../platform/document.js';
import { unmasked } from '../platform/dom/unmasked.js';
import { listen } from '../platform/events/listen.js';
import { navigationTiming } from '../platform/globals.js';
import { attempt } from '../platform/report.js';
import { adoptStyles } from '../platform/style/adopt-styles.js';

/**
 * Marks an element that has acted. It is an attribute so that the copies of a page that htmx and Turbo save have it too.
 * Morphing a new reply into the element removes it, and then the element acts again.
 */
const doneMark = 'data-popup-done';

/** `HTMLElement`, or a stand-in on a server, which has none to extend. */
export const BaseElement = (globalThis.HTMLElement as typeof HTMLElement | undefined) ?? (Object as never);

/** An invisible element that a server sends to make one thing happen. */
export abstract class OneTimeElement extends BaseElement {
  readonly #changes = new MutationObserver(() => this.#actOnce());

  constructor() {
    super();
    // The root has no slot, so the content is not rendered even where the style sheet is missing.
    adoptStyles(this.attachShadow({ mode: 'open' }), ':host { display: none !important }');
  }

  /** @internal */
  connectedCallback(): void {
    this.#changes.observe(this, { attributes: true, characterData: true, childList: true, subtree: true });
    // Both the parser and a script may connect an element before they give it children.
    whenParsed(() => queueMicrotask(() => this.#actOnce()));
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#changes.disconnect();
  }

  /** @internal Whether there is anything to act on yet. */
  protected isReady(): boolean {
    return true;
  }

  /** @internal */
  protected abstract act(): void;

  #actOnce(): void {
    const isParsing = unmasked(document).readyState === 'loading';
    if (isParsing || !this.isConnected || this.hasAttribute(doneMark) || !this.isReady()) return;
    this.setAttribute(doneMark, '');
    attempt(() => this.act());
  }
}

/** Registers a tag after the page's own scripts, deferred ones included, unless one of them has taken the name. */
export function defineAfterPageScripts(tag: string, element: CustomElementConstructor): void {
  if (!hasDocument() || customElements.get(tag)) return;
  const waiting = new AbortController();
  const define = () => {
    waiting.abort();
    if (!customElements.get(tag)) customElements.define(tag, element);
  };
  // `readyState` is "interactive" both before and after the deferred scripts.
  if (unmasked(document).readyState === 'complete' || navigationTiming()?.domContentLoadedEventStart) return define();
  adoptStyles(document, `${tag}:not(:defined) { display: none }`, waiting.signal);
  listen(window, ['DOMContentLoaded', 'load'], define, waiting.signal);
}
