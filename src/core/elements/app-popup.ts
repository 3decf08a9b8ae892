import { nothing, unsafeCSS } from 'lit';
import { listen } from '../../platform/events/listen.js';
import { liveProperties } from '../../platform/live.js';
import { report } from '../../platform/report.js';
import { attachController } from '../../shared/attach-controller.js';
import { checkOptions, checkSignal, showingOptionNames } from '../../shared/check-options.js';
import type { Fill } from '../../shared/content.js';
import { popupDefaults } from '../../shared/defaults.js';
import type { PopupOptions } from '../../shared/options.js';
import type { PopupOutcome, PopupState } from '../../shared/outcome.js';
import { spinnerStyles } from '../../shared/spinner-styles.js';
import { hideClosedPopups } from '../content/simulated-dom.js';
import { askFeatures, features } from '../features.js';
import { pageHost } from '../host/page-host.js';
import type { PopupEventMap } from '../showing/events.js';
import type { PopupView } from '../showing/popup-view.js';
import { clearSavedCopy } from '../showing/saved-copy.js';
import { Showing, type ShowingRequest } from '../showing/showing.js';
import { contentStyles } from './content-styles.js';
import type { PanelParts } from './panel-parts.js';
import { panelPartsIn, panelTemplate } from './panel-template.js';
import { popupStyles } from './popup-styles.js';
import { SettingsElement } from './settings-element.js';

/**
 * A popup whose answer can be awaited. Its panel is a native modal `<dialog>` in its shadow root.
 *
 * @tagname app-popup
 * @attr state - Read-only: `waiting`, `open`, `suspended` or `closing`. Absent while closed.
 * @attr placed - Read-only: the side of its anchor that it is placed on, `top`, `right`, `bottom` or `left`.
 *
 * @slot - The content. It scrolls between the header and the footer.
 * @slot header - A title, which also names the popup.
 * @slot footer - Buttons.
 *
 * @fires {PopupEvent} opening - It is about to show. `waitUntil` delays `opened`.
 * @fires {CustomEvent} opened - The entrance animation has finished.
 * @fires {PopupEvent<PopupOutcome>} dismissing - It is about to be dismissed. To keep it open, cancel the event or pass `waitUntil` a promise of `false`.
 * @fires {PopupEvent<PopupOutcome>} dismissed - The outcome is decided and the page is usable again. `waitUntil` delays `closed`.
 * @fires {CustomEvent<PopupOutcome>} closed - The exit animation has finished.
 * @fires {CustomEvent} snapped - The user has moved a sheet to another of its `snap-points`. `detail.snap` is its index.
 *
 * @csspart panel - The `<dialog>`.
 * @csspart header - The box around the header slot.
 * @csspart body - The scrolling box around the content.
 * @csspart footer - The row around the footer slot.
 * @csspart arrow - The pointer towards the anchor.
 * @csspart spinner - The spinner that shows until the content arrives.
 * @csspart close - The × of `close-button`.
 * @csspart countdown - The bar of `countdown`.
 * @csspart handle - The grip of a sheet or a drawer.
 * @csspart move - The grip of a `movable` popup.
 * @csspart resize - The grip of a `resizable` popup.
 *
 * @cssprop --popup-background - The panel's background. Follows `color-scheme` by default.
 * @cssprop [--popup-color=CanvasText] - The text colour.
 * @cssprop --popup-border-color - The panel's border. A faint line by default.
 * @cssprop [--popup-radius=0.875rem] - The panel's corners.
 * @cssprop [--popup-padding=1.25rem] - The space around the content, as one length.
 * @cssprop [--popup-margin=12px] - The minimum gap to the edge of the screen.
 * @cssprop --popup-shadow - The panel's `box-shadow`.
 * @cssprop --popup-accent - The colour of checkboxes, progress bars and the ready-made popups' main button.
 * @cssprop [--popup-backdrop=rgb(10 12 20 / 0.45)] - The backdrop's background while this popup shows.
 * @cssprop [--popup-duration=180ms] - How long the entrance and the exit take.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- the interface only types the events
export class AppPopup<T = unknown> extends SettingsElement {
  static override styles = [popupStyles, contentStyles, unsafeCSS(spinnerStyles)];
  /** @internal Tells a ready-made popup from another copy of the package that this element takes `findAction`. */
  static readonly runsActions = true;

  /** The latest showing, until it has closed. */
  #showing: Showing | undefined;
  #hasPanel = false;

  /** The popup's current state. It is reflected to the `state` attribute, which is absent while `closed`. */
  get state(): PopupState {
    return this.#showing?.state ?? 'closed';
  }

  /**
   * The element that the user activated to open the popup, or `null`. It is set before `opening` and lasts until the
   * popup has closed, so one popup can serve many rows.
   */
  get opener(): HTMLElement | null {
    return this.#showing?.opener ?? null;
  }

  /**
   * Shows the popup, and resolves with the outcome as soon as it is decided. If the popup is already showing or
   * waiting, the call gets the same outcome, and only `signal` and `controller` of its options apply.
   */
  showAsync(options?: PopupOptions<T>): Promise<PopupOutcome<T>>;
  /** @internal */
  showAsync(
    options: PopupOptions<T> | undefined,
    fill: Fill | undefined,
    request?: ShowingRequest,
  ): Promise<PopupOutcome<T>>;
  showAsync(options?: PopupOptions<T>, fill?: Fill, request?: ShowingRequest): Promise<PopupOutcome<T>> {
    if (!fill && !this.#pending) {
      const postponed = askFeatures((feature) =>
        feature.postponeRequest?.(this, options, () => this.showAsync(options)),
      );
      if (postponed) return postponed;
    }
    return new Promise((resolve, reject) => {
      // A caller that passes `fill` has already checked the options. The ready-made popups of version 0.1 also pass
      // their own options here, which must not cause warnings.
      if (!fill) checkOptions('A popup', options, showingOptionNames());
      const { signal } = options ?? {};
      checkSignal(signal);
      const joined = this.#pending;
      // A showing does not depend on the type of its result.
      const given = (options ?? {}) as PopupOptions;
      const untyped = askFeatures((feature) => feature.completeOptions?.(this, given)) ?? given;
      const showing = joined ?? this.#create(untyped, { ...request, fill });
      const replayEarlyCalls = attachController(options?.controller, showing, showing.untilDismissed);
      if (!joined) this.#begin(showing, untyped);
      showing.promise.then(resolve as (outcome: PopupOutcome) => void, reject);
      listen(signal, 'abort', () => showing.abort(signal?.reason), showing.untilDismissed);
      if (!joined) showing.start();
      replayEarlyCalls();
    });
  }

  /** Closes the popup with `result`, unless a guard refuses. Does nothing while closed. */
  dismiss(result?: T): void {
    this.#showIfOpen();
    this.#showing?.dismiss(result);
  }

  override connectedCallback(): void {
    // WebKit may not apply the sheets that a shadow root adopted while it was detached, until they are set again.
    const root: Partial<ShadowRoot> | null = this.shadowRoot;
    if (root?.adoptedStyleSheets) root.adoptedStyleSheets = [...root.adoptedStyleSheets];
    super.connectedCallback();
    hideClosedPopups(this.localName);
    const isSavedCopy = !this.#showing && /^(waiting|open|suspended|closing)$/.test(this.getAttribute('state') ?? '');
    if (isSavedCopy) clearSavedCopy(this);
    else if (this.open) this.openChanged();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (!this.#pending) return;
    // A framework that is only moving the popup has reinserted it by the next microtask.
    queueMicrotask(() => {
      if (this.isConnected || this.#pending?.isTemporary) pageHost.restoreTopLayer();
      else this.#pending?.end('removed');
    });
  }

  /** @internal */
  protected override isGuarding(): boolean {
    return this.#pending?.isDeciding ?? false;
  }

  /** @internal */
  protected override openChanged(): void {
    // This waits for a microtask, because a framework may still have to set the anchor or insert the element.
    if (this.open) queueMicrotask(() => this.#showIfOpen());
    else this.#pending?.end('close');
  }

  protected override render(): unknown {
    return this.#hasPanel ? panelTemplate() : nothing;
  }

  /** The showing that has not been decided yet, if any. */
  get #pending(): Showing | undefined {
    return this.#showing?.outcome ? undefined : this.#showing;
  }

  #create(options: PopupOptions, request: ShowingRequest): Showing {
    const view: PopupView = {
      element: this,
      settings: liveProperties(this),
      renderParts: () => this.#renderParts(),
      requestUpdate: () => this.requestUpdate('busy', null),
      updateNow: () => this.#updateNow(),
      useOptions: (changes) => this.useOptions(changes),
      onStateChange: () => this.#reflectState(showing),
      onFinished: () => this.#forget(showing),
    };
    const showing = new Showing(view, options, request, this.#showing);
    return showing;
  }

  #begin(showing: Showing, options: PopupOptions): void {
    this.performUpdate(); // Applies the properties that were set before the element was defined.
    this.resetOptions(popupDefaults.merged());
    this.useOptions({ ...options });
    this.#showing = showing;
    this.open = true;
    this.requestUpdate('open', null);
    this.#reflectState(showing);
  }

  #renderParts(): PanelParts {
    this.#hasPanel = true;
    this.#updateNow();
    this.#adoptFeatureStyles();
    return panelPartsIn(this.renderRoot);
  }

  /** Adds the features' style sheets right after the panel's own, so that a subclass's styles still override them. */
  #adoptFeatureStyles(): void {
    const root: Partial<ShadowRoot> | null = this.shadowRoot;
    if (!root?.adoptedStyleSheets) return; // jsdom has no `adoptedStyleSheets`.
    const featureSheets = features.flatMap(({ styles }) => styles?.styleSheet ?? []);
    const own = root.adoptedStyleSheets.filter((sheet) => !featureSheets.includes(sheet));
    if (own.length + featureSheets.length === root.adoptedStyleSheets.length) return;
    root.adoptedStyleSheets = own.toSpliced(1, 0, ...featureSheets);
  }

  #updateNow(): void {
    this.requestUpdate();
    this.performUpdate();
  }

  #reflectState(showing: Showing): void {
    if (showing !== this.#showing) return;
    if (showing.outcome) this.resetOptions();
    if (showing.state === 'closed') this.removeAttribute('state');
    else this.setAttribute('state', showing.state);
    this.performUpdate();
  }

  /** Drops the reference to a closed showing, so that its result can be garbage-collected. */
  #forget(showing: Showing): void {
    if (showing === this.#showing) this.#showing = undefined;
  }

  #showIfOpen(): void {
    if (this.open && this.isConnected && !this.#pending) this.showAsync().catch(report);
  }
}

export interface AppPopup<T> {
  addEventListener<K extends keyof (PopupEventMap & HTMLElementEventMap)>(
    type: K,
    listener: (this: this, event: (PopupEventMap<T> & HTMLElementEventMap)[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<K extends keyof (PopupEventMap & HTMLElementEventMap)>(
    type: K,
    listener: (this: this, event: (PopupEventMap<T> & HTMLElementEventMap)[K]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}
