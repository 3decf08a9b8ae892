import { animationsOf } from '../animations.js';
import { focus, rememberFocus } from '../host/focus.js';
import { stage } from '../host/stage.js';
import { capture, delay, listen, onChange } from '../lifetime.js';
import type { DismissReason, LightDismissReason } from '../outcome.js';
import type { AppPopup } from './app-popup.js';
import { followContent } from './appearance.js';
import { watchBackdrop } from './backdrop.js';
import { watchCloseRequests } from './close-requests.js';
import { closestPopup } from './closest-popup.js';
import { onCommand, type Command } from './commands.js';
import { verdictOf } from './events.js';
import { watchForms } from './forms.js';
import { setLayer } from './layer.js';
import { takeOver } from './modality.js';
import { focusContent, focusedIn } from './panel-focus.js';
import { followPosition } from './position.js';
import { watchSwipes } from './sheet.js';
import { Countdown } from './timeout.js';

/** What the panel on screen needs from its showing. */
interface Owner {
  readonly popup: AppPopup;
  readonly opener: Element | undefined;
  /** Aborts at the dismissal. */
  readonly pending: AbortSignal;
  ask(reason: DismissReason, result?: unknown): void;
  backOut(reason: LightDismissReason): void;
  end(reason: DismissReason): void;
}

/** How long `opened` and `closed` wait for animations, in ms. */
const patience = 2000;

/** A showing's panel on screen, from its entrance to the end of its exit. */
export class Presence {
  /** The user has clicked or typed in the popup. */
  isTouched = false;
  readonly #owner: Owner;
  readonly #panel: HTMLDialogElement;
  readonly #countdown = new Countdown();
  /** Lasts while this is the popup that is showing. */
  #turn: AbortController | undefined;
  #returnFocus: (() => boolean) | undefined;
  /** What the browser forgets when the popup is moved. */
  #lastFocused: Element | undefined;
  readonly #scrolled = new Map<Element, number>();
  #look: 'loading' | 'in' = 'loading';

  constructor(owner: Owner) {
    this.#owner = owner;
    this.#panel = owner.popup.panel;
  }

  /** Brings the panel in, once `content` is there if it is still loading, and then calls `onOpened`. */
  enter(content: PromiseLike<unknown> | undefined, waits: unknown[], onOpened: () => void): void {
    const owner = this.#owner;
    const { popup, pending } = owner;
    const panel = this.#panel;
    panel.hidden = false;
    panel.removeAttribute('style');
    followContent(popup, panel, pending);
    setLayer(panel, 'popover');
    followPosition(popup, panel, owner.opener, () => owner.end('removed'), pending);
    listen(popup, ['pointerdown', 'click', 'keydown', 'input'], () => (this.isTouched = true), pending, capture);
    const onScroll = (scroller: Element) => this.#scrolled.set(scroller, scroller.scrollTop);
    listen(panel, 'scroll', (event) => onScroll(event.target as Element), pending, capture);
    listen(popup, 'focusin', () => (this.#lastFocused = focusedIn(panel)), pending, capture);

    onChange(
      popup,
      () => popup.history,
      (isWanted, signal) => isWanted && stage.backEntry.hold(signal),
      pending,
    );

    const reveal = () => {
      this.#look = 'in';
      if (!pending.aborted && !this.#turn?.signal.aborted) panel.dataset['look'] = 'in';
    };
    if (content) panel.dataset['look'] = 'loading';
    else reveal();
    const shut = this.#takeTurn(true);
    const finish = () => this.#afterMotion([shut, ...waits], onOpened, pending);
    if (!content) return finish();
    content.then(() => {
      if (pending.aborted) return;
      reveal();
      popup.flush();
      if (focusedIn(panel) === panel) focusContent(panel);
      finish();
    });
  }

  /** Steps back for another popup. The panel stays laid out, so its input and scroll positions keep. */
  suspend(): void {
    this.#returnFocus = rememberFocus(stage.gestures.opener);
    this.#turn?.abort();
    setLayer(this.#panel, 'popover');
  }

  /** Whether the suspended panel is dimmed under the backdrop, or out of sight. */
  setInSight(isInSight: boolean): void {
    this.#panel.dataset['look'] = isInSight ? 'under' : 'away';
  }

  /** Becomes the popup that is showing again, or takes its place in the top layer anew. */
  resume(): void {
    this.#panel.dataset['look'] = this.#look;
    void this.#takeTurn(false);
    for (const [scroller, top] of this.#scrolled) scroller.scrollTop ||= top;
  }

  /** Takes its place again, while suspended. */
  reseat(): void {
    setLayer(this.#panel, 'popover');
  }

  /** Lets go of the page at once. The panel stays on top, inert, while it fades. */
  leave(): void {
    this.#turn?.abort();
    setLayer(this.#panel, 'popover');
    if (this.#panel.dataset['look'] !== 'away') this.#panel.dataset['look'] = 'out';
  }

  /** Calls `onClosed` when the exit is over. */
  afterExit(waits: unknown[], onClosed: () => void, signal: AbortSignal): void {
    this.#afterMotion(waits, onClosed, signal);
  }

  /** Takes the panel off the screen. */
  hide(): void {
    setLayer(this.#panel, 'none');
    this.#panel.hidden = true;
    delete this.#panel.dataset['look'];
  }

  #afterMotion(waits: unknown[], action: () => void, signal: AbortSignal): void {
    void new Promise((resolve) => {
      delay(patience, () => resolve(0), signal);
      void Promise.all([animationsOf(this.#panel), ...waits.map(verdictOf)]).then(resolve);
    }).then(() => signal.aborted || action());
  }

  #takeTurn(isEntrance: boolean): Promise<void> {
    const owner = this.#owner;
    const { popup } = owner;
    const panel = this.#panel;
    this.#turn?.abort();
    const { signal } = (this.#turn = new AbortController());

    const onDismissControl = ({ control, value, target = closestPopup(control) }: Command) =>
      target === popup && owner.ask('dismiss', value || undefined);
    listen(popup, 'click', (event) => onCommand(event, 'dismiss', onDismissControl), signal, capture);
    watchForms(popup, panel, (result) => owner.ask('dismiss', result), signal);
    watchBackdrop(panel, () => owner.backOut('backdrop'), signal);
    watchCloseRequests(panel, (reason) => owner.backOut(reason), signal);
    watchSwipes(popup, panel, () => owner.backOut('swipe'), signal);
    this.#countdown.run(popup, () => owner.ask('timeout'), signal);

    const returnFocus = this.#returnFocus;
    const last = this.#lastFocused;
    this.#returnFocus = undefined;
    const moveFocusIn = () => returnFocus?.() || (last && focus(last)) || focusContent(panel);
    return takeOver(popup, panel, isEntrance, moveFocusIn, signal);
  }
}
