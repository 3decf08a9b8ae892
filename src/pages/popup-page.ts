import { html, LitElement, type TemplateResult } from 'lit';
import { fillsPanel } from '../core/content/appearance.js';
import { closestPopup, isPopup } from '../core/elements/closest-popup.js';
import { contentStyles } from '../core/elements/content-styles.js';
import { makeFocusableIfScrollable } from '../platform/dom/focusable-if-scrollable.js';
import { matches } from '../platform/dom/nodes.js';
import { ancestors, childrenOf } from '../platform/dom/tree.js';
import { markAsFooter } from '../shared/layers.js';
import { closeWords } from '../shared/words/close-words.js';
import { wordsFor } from '../shared/words/messages.js';
import { backWords } from '../ui/back-words.js';
import { pageStyles } from './page-styles.js';

/** @internal The event that a page's back button fires for the enclosing `<popup-nav>`. */
export const backEvent = 'popup-page-back';

/**
 * A whole screen for a popup or a `<popup-nav>`: a title bar, a scrolling body and a footer. The bar has a back button
 * on a page that was pushed, and otherwise in a popup a close button.
 *
 * @tagname popup-page
 *
 * @slot - The content, which scrolls.
 * @slot actions - Controls at the end of the title bar.
 * @slot footer - Buttons.
 *
 * @fires {CustomEvent} appearing - It has been pushed, or uncovered.
 * @fires {CustomEvent} disappearing - It has been covered, or popped.
 * @fires {CustomEvent<PopupOutcome>} popped - It has left the stack. `detail` is its outcome.
 *
 * @csspart bar - The title bar.
 * @csspart heading - The title.
 * @csspart back - The back button.
 * @csspart close - The close button.
 * @csspart body - The scrolling box around the content.
 * @csspart footer - The row around the footer slot.
 */
export class PopupPage extends LitElement {
  static override styles = [pageStyles, contentStyles];
  static override properties = { heading: {} };

  /** The title. It names the popup while this page is on top. Default: none. */
  declare heading: string | undefined;

  /** @internal */
  readonly [fillsPanel] = true;

  /** The pages in its content. While there is one, this page renders only a slot. */
  readonly #innerPages = new Set<PopupPage>();
  #outerPage: PopupPage | undefined;
  #resizes: ResizeObserver | undefined;
  #footerMark: AbortController | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
    const enclosing = ancestors(this).find(
      (node) => node !== this && (isPopup(node) || matches(node, 'popup-page,popup-nav')),
    );
    if (enclosing instanceof PopupPage) {
      this.#outerPage = enclosing;
      enclosing.#innerPages.add(this);
      enclosing.requestUpdate();
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#footerMark?.abort();
    this.#resizes?.disconnect();
    if (!this.#outerPage) return;
    this.#outerPage.#innerPages.delete(this);
    this.#outerPage.requestUpdate();
    this.#outerPage = undefined;
  }

  protected override render(): TemplateResult {
    if (this.#innerPages.size > 0) return html`<slot></slot>`;
    const words = { ...wordsFor(backWords, this), ...wordsFor(closeWords, this) };
    const goBack = () => this.dispatchEvent(new CustomEvent(backEvent, { bubbles: true, composed: true }));
    const update = () => this.requestUpdate();
    return html`<div part="bar">
        <button part="back" aria-label=${words.back} @click=${goBack}>
          <svg viewBox="0 0 20 20" aria-hidden="true"><path d="m13 3-7 7 7 7" /></svg>
        </button>
        <h2 part="heading" tabindex="-1" ?hidden=${!this.heading}>${this.heading}</h2>
        <slot name="actions"></slot>
        <button part="close" aria-label=${words.close} @click=${() => closestPopup(this)?.dismiss()}>
          <svg viewBox="0 0 20 20" aria-hidden="true"><path d="m4 4 12 12m0-12L4 16" /></svg>
        </button>
      </div>
      <slot part="body" @slotchange=${update}></slot>
      <slot name="footer" part="footer" @slotchange=${update}></slot>`;
  }

  protected override updated(): void {
    closestPopup(this)?.requestUpdate(); // The popup's accessible name and padding depend on its page.
    this.#resizes?.disconnect();
    this.#footerMark?.abort();
    const [body, footer] = this.renderRoot.querySelectorAll<HTMLSlotElement>('slot[part]');
    if (!body || !footer || !this.isConnected) return;
    footer.hidden = !footer.assignedElements({ flatten: true }).length;
    this.#footerMark = new AbortController();
    markAsFooter(footer, this.#footerMark.signal);

    if (typeof ResizeObserver === 'undefined') return; // jsdom has no ResizeObserver.
    this.#resizes ??= new ResizeObserver(() => makeFocusableIfScrollable(body));
    for (const element of [body, ...childrenOf(body)]) this.#resizes.observe(element);
  }
}
