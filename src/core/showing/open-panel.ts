import { setAttribute } from '../../platform/dom/set-attribute.js';
import { capture, listen } from '../../platform/events/listen.js';
import { focus, focusContent, focusedIn } from '../../platform/focus/focus.js';
import { rememberFocus, type ReturnFocus } from '../../platform/focus/remember-focus.js';
import { delay } from '../../platform/lifetime.js';
import { Recurring } from '../../platform/recurring.js';
import { attemptAsync } from '../../platform/report.js';
import { animationsOf } from '../../platform/style/animations.js';
import { setLayer } from '../../platform/top-layer/top-layer.js';
import { notifyLayerChange } from '../../shared/layers.js';
import { openerTracker } from '../../shared/opener.js';
import { spinnerDelay } from '../content/late-content.js';
import { usePageFont } from '../content/page-font.js';
import type { PanelParts } from '../elements/panel-parts.js';
import { features, warnOfMissingFeatures, type Feature } from '../features.js';
import type { ActiveShowing } from '../host/active-showing.js';
import { screenLayout } from '../layout/screen-layout.js';
import type { BehaviourContext, Layout, Stacking } from './behaviour.js';
import { contentBehaviours, dismissalBehaviours } from './core-behaviours.js';
import type { PopupView } from './popup-view.js';
import { BehaviourRunner } from './run-behaviours.js';

/** The longest that `opened` and `closed` wait for animations and for `waitUntil`, in ms. */
const maxWait = 2000;

/** The panel's `data-look` attribute, which the styles animate between. */
type Look = 'loading' | 'visible' | 'dimmed' | 'hidden' | 'leaving';

/** A showing's panel, from the start of its entrance to the end of its exit. */
export class OpenPanel {
  /** Whether the user has clicked or typed in the popup. */
  hasBeenUsed = false;
  readonly #view: PopupView;
  readonly #showing: ActiveShowing;
  readonly #parts: PanelParts;
  readonly #panel: HTMLDialogElement;
  readonly #onTop = new Recurring();
  #lookOnTop: Look = 'loading';
  /** Returns focus to where it was when the popup was suspended. */
  #returnFocus: ReturnFocus | undefined;
  /** Kept here because the browser drops focus when the popup element is moved. */
  #lastFocused: Element | undefined;

  constructor(view: PopupView, showing: ActiveShowing) {
    this.#view = view;
    this.#showing = showing;
    this.#parts = view.renderParts();
    this.#panel = this.#parts.panel;
    this.#panel.removeAttribute('style');
    // While the panel is still hidden, because reading styles would start its entrance too early.
    usePageFont(view.element, this.#panel);
    // The layout is chosen now, so that the entrance starts from the right styles.
    this.#chooseLayout(features).prepare?.(this.#panel, view.element);
  }

  /**
   * Shows the panel, and resolves when the entrance is over. While `content` is loading, it stays transparent until
   * it is time for a spinner.
   */
  enter(
    stacking: Stacking,
    content: PromiseLike<unknown> | undefined,
    waits: unknown[],
    untilClosed: AbortSignal,
  ): Promise<void> {
    const { untilDismissed } = this.#showing;
    this.#trackUse();
    this.#startBehaviours(stacking, untilClosed, (promise) => waits.push(promise));
    if (!content) this.#lookOnTop = 'visible';
    this.resume();

    if (!content) return this.afterAnimations(waits, untilDismissed);
    delay(spinnerDelay, () => this.#reveal(), untilDismissed);
    return Promise.resolve(content).then(() => {
      if (untilDismissed.aborted) return undefined;
      this.#reveal();
      if (focusedIn(this.#panel) === this.#panel) focusContent(this.#panel);
      return this.afterAnimations(waits, untilDismissed);
    });
  }

  /** Makes way for another popup. The panel stays laid out, so it keeps what was typed and its scroll positions. */
  suspend(): void {
    this.#returnFocus = rememberFocus(openerTracker.opener);
    this.demoteToPopover();
  }

  /** When the popup resumes, focus goes to the panel itself and not to the control that had it. */
  forgetFocus(): void {
    this.#returnFocus = () => focus(this.#panel);
  }

  /** Turns the panel into an inert popover at the top of the top layer. Whatever shows next is above it. */
  demoteToPopover(): void {
    this.#onTop.end();
    setLayer(this.#panel, 'popover');
    notifyLayerChange();
  }

  setVisibleWhileSuspended(isVisible: boolean): void {
    this.#setLook(isVisible ? 'dimmed' : 'hidden');
  }

  /** Makes this the popup on top, and restarts the behaviours that only run then. */
  resume(): void {
    this.#setLook(this.#lookOnTop);
    this.#onTop.begin();
    notifyLayerChange();
  }

  /** Unblocks the page at once. The panel stays in the top layer, inert, while it fades. */
  leave(): void {
    if (this.#showing.isModal) this.demoteToPopover();
    else this.#makeInert();
    if (this.#panel.dataset['look'] !== 'hidden') this.#setLook('leaving');
  }

  /** Takes the panel off the screen. */
  hide(): void {
    this.#panel.hidden = true;
    delete this.#panel.dataset['look'];
    setLayer(this.#panel, 'none');
  }

  /** Resolves when the panel's animations and `waits` are over, or have taken too long. */
  afterAnimations(waits: unknown[], signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      delay(maxWait, resolve, signal);
      void Promise.all([animationsOf(this.#panel), ...waits].map(attemptAsync)).then(() => resolve());
    });
  }

  /**
   * Puts the panel in the top layer and starts its behaviours. The layout is chosen again whenever a setting changes.
   */
  #startBehaviours(stacking: Stacking, untilClosed: AbortSignal, delayOpened: BehaviourContext['delayOpened']): void {
    const view = this.#view;
    const showing = this.#showing;
    const context: BehaviourContext = {
      ...this.#parts,
      popup: view.element,
      settings: view.settings,
      showing,
      onTop: this.#onTop,
      untilClosed,
      useOptions: (changes) => view.useOptions(changes),
      requestUpdate: () => view.requestUpdate(),
      moveFocusIn: () => this.#moveFocusIn(),
      delayOpened,
    };
    // A feature that is imported while the popup is open has no styles in it, so it applies from the next showing.
    const active = [...features];
    const runner = new BehaviourRunner(context, showing.untilDismissed);
    const runBehaviours = () =>
      runner.run([
        ...contentBehaviours,
        this.#chooseLayout(active).place,
        ...dismissalBehaviours,
        ...stacking.behaviours,
        ...active.flatMap(({ behaviours = [] }) => behaviours),
      ]);

    this.#panel.hidden = false;
    setLayer(this.#panel, 'popover', showing.isModal ? undefined : showing.opener);
    view.settings.watch(runBehaviours, showing.untilDismissed);
    listen(window, 'resize', () => view.updateNow(), showing.untilDismissed);
  }

  /** Chooses the layout for the current settings and viewport, and sets the attributes that the styles need. */
  #chooseLayout(active: readonly Feature[]): Layout {
    const showing = this.#showing;
    warnOfMissingFeatures(showing.popup);
    const layout = active.reduce((usual, feature) => feature.chooseLayout?.(showing, usual) ?? usual, screenLayout);
    setAttribute(this.#panel, 'data-edge', layout.edge);
    this.#panel.toggleAttribute('data-modeless', !showing.isModal);
    this.#panel.dataset['presentation'] = layout.name;
    this.#panel.dataset['motion'] = showing.popup.motion;
    return layout;
  }

  /** For a panel that is already a popover. Showing it again would make the browser lay it out from scratch. */
  #makeInert(): void {
    this.#onTop.end();
    this.#panel.inert = true;
    notifyLayerChange();
  }

  #trackUse(): void {
    const { popup, untilDismissed } = this.#showing;
    const onUse = () => {
      this.hasBeenUsed = true;
    };
    const onFocusIn = () => {
      this.#lastFocused = focusedIn(this.#panel);
    };
    listen(popup, ['pointerdown', 'click', 'keydown', 'input'], onUse, untilDismissed, capture);
    listen(popup, 'focusin', onFocusIn, untilDismissed, capture);
  }

  #moveFocusIn(): void {
    const returnFocus = this.#returnFocus;
    this.#returnFocus = undefined;
    if (returnFocus?.()) return;
    // The panel itself had focus only because there was no control to focus. There may be one now.
    const last = this.#lastFocused === this.#panel ? undefined : this.#lastFocused;
    if (!last || !focus(last)) focusContent(this.#panel);
  }

  #reveal(): void {
    this.#lookOnTop = 'visible';
    if (this.#onTop.isActive) this.#setLook('visible');
    this.#view.updateNow();
  }

  #setLook(look: Look): void {
    this.#panel.dataset['look'] = look;
  }
}
