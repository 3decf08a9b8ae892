import { setAttribute } from '../../platform/dom/set-attribute.js';
import { capture, listen } from '../../platform/events/listen.js';
import { focus, focusContent, focusedIn } from '../../platform/focus/focus.js';
import { rememberFocus, type ReturnFocus } from '../../platform/focus/remember-focus.js';
import { delay } from '../../platform/lifetime.js';
import { Recurring } from '../../platform/recurring.js';
import { attemptAsync } from '../../platform/report.js';
import { animationsOf } from '../../platform/style/animations.js';
import { setLayer } from '../../platform/top-layer/top-layer.js';
import { usePageFont } from '../content/page-font.js';
import type { PanelParts } from '../elements/panel-parts.js';
import { pageHost } from '../host/page-host.js';
import type { BehaviourContext } from './behaviour.js';
import { presentationFor } from './core-behaviours.js';
import type { PopupView } from './popup-view.js';
import { BehaviourRunner } from './run-behaviours.js';

/** How long `opened` and `closed` wait for animations, in ms. */
const longestWait = 2000;

/**
 * How the panel looks, as its `data-look`: waiting for its content, showing, suspended but in sight, suspended and out
 * of sight, or leaving.
 */
type Look = 'loading' | 'in' | 'under' | 'away' | 'out';

/** A showing's panel on screen, from its entrance to the end of its exit. */
export class OpenPanel {
  /** The user has clicked or typed in the popup. */
  isTouched = false;
  readonly #view: PopupView;
  readonly #parts: PanelParts;
  readonly #panel: HTMLDialogElement;
  /** Aborts at the dismissal. */
  readonly #pending: AbortSignal;
  readonly #untilClosed: AbortSignal;
  readonly #onTop = new Recurring();
  #lookOnTop: Look = 'loading';
  /** Takes focus back to where it was when the popup was suspended. */
  #returnFocus: ReturnFocus | undefined;
  /** The browser forgets this when the popup is moved. */
  #lastFocused: Element | undefined;

  constructor(view: PopupView, pending: AbortSignal, untilClosed: AbortSignal) {
    this.#untilClosed = untilClosed;
    this.#view = view;
    this.#parts = view.renderParts();
    this.#panel = this.#parts.panel;
    this.#pending = pending;
  }

  /** Brings the panel in, once `content` is there if it is still loading. Resolves when the entrance is over. */
  enter(
    showing: BehaviourContext['showing'],
    content: PromiseLike<unknown> | undefined,
    waits: unknown[],
  ): Promise<void> {
    this.#panel.removeAttribute('style');
    usePageFont(this.#view.element, this.#panel); // While hidden: it reads styles, which would start the entrance.
    this.#followUser();
    this.#present(showing, (promise) => waits.push(promise));
    if (!content) this.#lookOnTop = 'in';
    this.resume();

    if (!content) return this.afterMotion(waits, this.#pending);
    return Promise.resolve(content).then(() => {
      if (this.#pending.aborted) return undefined;
      this.#revealContent();
      return this.afterMotion(waits, this.#pending);
    });
  }

  /** Steps back for another popup. The panel stays laid out, so its input and scroll positions keep. */
  suspend(): void {
    this.#returnFocus = rememberFocus(pageHost.input.opener);
    this.stepBack();
  }

  /** On resuming, focus goes to the panel itself, and not back to where it was. */
  forgetFocus(): void {
    this.#returnFocus = () => focus(this.#panel);
  }

  /** Takes the top of the top layer, but inert, so that whatever comes next is above it. */
  stepBack(): void {
    this.#onTop.end();
    setLayer(this.#panel, 'popover');
    pageHost.noteLayerChange();
  }

  /** Whether the suspended panel is dimmed under the backdrop, or out of sight. */
  setInSight(isInSight: boolean): void {
    this.#setLook(isInSight ? 'under' : 'away');
  }

  /** Becomes the popup that is showing, or takes its place in the top layer anew. */
  resume(): void {
    this.#setLook(this.#lookOnTop);
    this.#onTop.begin();
    pageHost.noteLayerChange();
  }

  /** Lets go of the page at once. The panel stays on top, inert, while it fades. */
  leave(): void {
    if (this.#panel.hasAttribute('data-modeless')) this.#standDown();
    else this.stepBack();
    if (this.#panel.dataset['look'] !== 'away') this.#setLook('out');
  }

  /** Takes the panel off the screen. */
  hide(): void {
    this.#panel.hidden = true;
    delete this.#panel.dataset['look'];
    this.#view.element.removeAttribute('placed');
    setLayer(this.#panel, 'none');
  }

  /** Resolves when the panel's animations and `waits` are over, or have taken too long. */
  afterMotion(waits: unknown[], signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      delay(longestWait, resolve, signal);
      void Promise.all([animationsOf(this.#panel), ...waits].map(attemptAsync)).then(() => resolve());
    });
  }

  /** Puts the panel in the top layer, and runs the behaviours that its settings and the screen call for. */
  #present(showing: BehaviourContext['showing'], delayOpened: BehaviourContext['delayOpened']): void {
    const view = this.#view;
    const { settings } = view;
    const context: BehaviourContext = {
      ...this.#parts,
      parts: this.#parts,
      popup: view.element,
      settings,
      showing,
      answer: (result) => showing.ask('dismiss', result),
      onTop: this.#onTop,
      untilClosed: this.#untilClosed,
      useOptions: (changes) => view.useOptions(changes),
      requestUpdate: () => view.requestUpdate(),
      moveFocusIn: () => this.#moveFocusIn(),
      delayOpened,
    };
    const runner = new BehaviourRunner(context, this.#pending);
    const choose = () => {
      const { name, edge, behaviours } = presentationFor(view.element, showing.isModal);
      setAttribute(this.#panel, 'data-edge', edge);
      this.#panel.toggleAttribute('data-modeless', !showing.isModal);
      this.#panel.dataset['presentation'] = name;
      this.#panel.dataset['motion'] = settings.current.motion;
      return behaviours;
    };

    choose(); // Before the panel is drawn, so that its entrance starts from the right styles.
    this.#panel.hidden = false;
    setLayer(this.#panel, 'popover', showing.isModal ? undefined : showing.opener);
    settings.watch(() => runner.run(choose()), this.#pending);
    listen(window, 'resize', () => view.updateNow(), this.#pending);
  }

  /** As `stepBack`, for a panel that is a popover already. Raising it again would have it laid out from scratch. */
  #standDown(): void {
    this.#onTop.end();
    this.#panel.inert = true;
    pageHost.noteLayerChange();
  }

  #followUser(): void {
    const popup = this.#view.element;
    const noteTouched = () => {
      this.isTouched = true;
    };
    const noteFocus = () => {
      this.#lastFocused = focusedIn(this.#panel);
    };
    listen(popup, ['pointerdown', 'click', 'keydown', 'input'], noteTouched, this.#pending, capture);
    listen(popup, 'focusin', noteFocus, this.#pending, capture);
  }

  #moveFocusIn(): void {
    const returnFocus = this.#returnFocus;
    this.#returnFocus = undefined;
    if (returnFocus?.()) return;
    // Focus rests on the panel itself only for want of anything better.
    const last = this.#lastFocused === this.#panel ? undefined : this.#lastFocused;
    if (!last || !focus(last)) focusContent(this.#panel);
  }

  #revealContent(): void {
    this.#lookOnTop = 'in';
    if (this.#onTop.isActive) this.#setLook('in');
    this.#view.updateNow();
    if (focusedIn(this.#panel) === this.#panel) focusContent(this.#panel);
  }

  #setLook(look: Look): void {
    this.#panel.dataset['look'] = look;
  }
}
