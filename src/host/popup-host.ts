import { css, html, LitElement, type TemplateResult } from 'lit';
// eslint-disable-next-line no-restricted-imports -- only the type, for what `current` and `waiting` give to users
import type { AppPopup } from '../popup/app-popup.js';
import { animationsOf } from '../animations.js';
import { setPopover } from '../set-popover.js';
import { stage } from './stage.js';

/**
 * Owns the modal slot, the one backdrop, the scroll lock and focus return. Popups may stand inside it or anywhere
 * else. A page without a host gets one on first use; with several, the first is in charge.
 *
 * @tagname popup-host
 * @slot - Popups, or anything else: the host has no box of its own.
 * @csspart backdrop - The veil between the page and the popup.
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
    return (stage.slot.current?.popup ?? null) as AppPopup | null;
  }

  /** The popups that wait their turn, next first. */
  get waiting(): AppPopup[] {
    return stage.slot.waiting.map((showing) => showing.popup as AppPopup);
  }

  /** Ends every showing, suspended and waiting popup with reason `close`. It cannot be vetoed. */
  dismissAll(): void {
    // The one that is showing goes last, so that none of the others gets a turn.
    for (const showing of [...stage.slot.waiting, ...stage.slot.stack]) showing.end('close');
  }

  /** @internal */
  get backdrop(): HTMLElement {
    return this.renderRoot.querySelector('div') as HTMLElement;
  }

  /** @internal Raises the backdrop in the popup's theme, and says whether it was still on screen. */
  showBackdrop(popup: Element): boolean {
    const { backdrop } = this;
    const wasShown = !backdrop.hidden;
    const theme = getComputedStyle(popup);
    for (const name of ['--popup-backdrop', '--popup-duration']) {
      backdrop.style.setProperty(name, theme.getPropertyValue(name));
    }
    backdrop.hidden = false;
    setPopover(backdrop, true, () => setTimeout(() => stage.reseat()));
    getComputedStyle(backdrop).getPropertyValue('opacity'); // A transition needs a style to start from.
    backdrop.className = 'in';
    return wasShown;
  }

  /** @internal Fades the backdrop out. Showing it meanwhile turns the fade around. */
  hideBackdrop(): void {
    const { backdrop } = this;
    backdrop.className = '';
    void animationsOf(backdrop).then(() => {
      if (backdrop.className) return;
      setPopover(backdrop, false);
      backdrop.hidden = true;
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.performUpdate(); // Until it has its slot, the popups inside cannot be drawn.
    stage.hosts.add(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    stage.hosts.delete(this);
    queueMicrotask(() => stage.reseat());
  }

  protected override render(): TemplateResult {
    return html`<div part="backdrop" popover="manual" hidden></div>
      <slot></slot>`;
  }
}
