import { css, html, LitElement, type TemplateResult } from 'lit';
import { pageHost } from '../host/page-host.js';
import type { AppPopup } from './app-popup.js';
import { closestPopup, isPopup } from './closest-popup.js';
import { partIn } from './panel-template.js';

/**
 * Shows one modal popup at a time, draws the backdrop, locks scrolling and returns focus. Popups may be declared inside
 * it or anywhere else. A page without a host gets one on first use; with several, the first is used.
 *
 * @tagname popup-host
 * @slot - Popups, or anything else: the host has no box of its own.
 * @csspart backdrop - The overlay between the page and the popup.
 * @cssprop [--popup-backdrop=rgb(10 12 20 / 0.45)] - The backdrop's background.
 * @cssprop [--popup-duration=180ms] - How long the backdrop takes to fade.
 */
export class PopupHost extends LitElement {
  static override styles = css`
    :host {
      display: contents;
    }
    div {
      inset: 0;
      width: 100vw;
      height: auto;
      margin: 0;
      padding: 0;
      border: 0;
      background: var(--popup-backdrop, rgb(10 12 20 / 0.45));
      pointer-events: auto;
      visibility: visible;
      transition: opacity var(--popup-duration, 180ms);
    }
    div:not(.in) {
      opacity: 0;
      pointer-events: none;
    }
    @media (prefers-reduced-motion) {
      div {
        transition: none;
      }
    }
    @media print {
      div {
        background: none;
        box-shadow: inset 0 0 0 100vmax #fff;
        print-color-adjust: exact;
      }
    }
  `;

  /** The popup that is showing, or `null`. */
  get current(): AppPopup | null {
    return closestPopup(pageHost.slot.current?.popup);
  }

  /** The popups that are waiting to show, next first. */
  get waiting(): AppPopup[] {
    return pageHost.slot.waiting.map(({ popup }): Node => popup).filter(isPopup);
  }

  /** Ends every popup, showing or waiting, with the reason `close`. Guards cannot prevent this. */
  dismissAll(): void {
    pageHost.dismissAll();
  }

  /** @internal */
  get backdrop(): HTMLElement {
    return partIn(this.renderRoot, 'div', 'backdrop');
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.performUpdate(); // The popups inside are not rendered until the `<slot>` exists.
    pageHost.elements.add(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    pageHost.elements.delete(this);
    queueMicrotask(() => pageHost.restoreTopLayer());
  }

  protected override render(): TemplateResult {
    return html`<div part="backdrop" popover="manual" hidden></div>
      <slot></slot>`;
  }
}
