import { render } from 'lit/html.js';
import { Countdown } from '../../platform/countdown.js';
import { addClasses } from '../../platform/dom/add-classes.js';
import { clearContent, detachFrom } from '../../platform/dom/clear-content.js';
import { contains } from '../../platform/dom/tree.js';
import { activeElement } from '../../platform/focus/active-element.js';
import { focus } from '../../platform/focus/focus.js';
import { isSimulatedDom } from '../../platform/is-simulated.js';
import { delay, lifetimeWithin, onAbort } from '../../platform/lifetime.js';
import { markAsOverlay } from '../../shared/layers.js';
import type { ToastContent } from '../content.js';
import { rankOf } from '../defaults.js';
import { ranks } from '../toast-queue.js';
import { MountedContent } from './mounted-content.js';
import { renderToast, renderToastText, type ActionState, type ToastCallbacks } from './toast-template.js';

/** How long a live region must be in the page before screen readers announce changes to it, in ms. */
const announceDelay = 100;

/** The parts of a toast that may be nodes of the caller's. */
const nodeParts = ['title', 'message', 'icon'] as const;

let views = 0;

function create(className: string): HTMLElement {
  return Object.assign(document.createElement('div'), { className });
}

/** A toast's element, its timer, and its live region. It lasts from the toast's first turn until the toast has gone. */
export class ToastView {
  readonly element = create('popup-toast');
  /** As high as the content, whatever height the stack gives the element. */
  readonly box = create('popup-toast-box');
  readonly callbacks: ToastCallbacks;
  /** Higher for a newer toast. */
  arrival = 0;
  /** Whether the pointer or focus is on it. */
  isInUse = false;
  /** True until the end of the task that created it. */
  isUnseen = true;
  /** Called after the content has been drawn again. */
  onDraw: ((isRestart: boolean) => void) | undefined;
  readonly #textContainer = create('popup-toast-words');
  readonly #liveRegion = document.createElement('div');
  readonly #text = document.createElement('div');
  readonly #bar = create('popup-toast-countdown');
  readonly #signal: AbortSignal;
  /** Aborts when the toast has ended and has left the screen. */
  readonly #closed = new AbortController();
  #onScreen: AbortController | undefined;
  #content: ToastContent;
  #mounted: MountedContent | undefined;
  #action: ActionState = {};
  #timer: { countdown: Countdown; lifetime: AbortController } | undefined;
  /** Whether the region has paused the timer. It starts paused, until the toast is in the page. */
  #isPaused = true;
  #announcing: AbortController | undefined;
  #classes: AbortController | undefined;

  constructor(content: ToastContent, callbacks: ToastCallbacks, signal: AbortSignal) {
    this.#content = content;
    this.callbacks = callbacks;
    this.#signal = signal;
    this.#textContainer.id = `popup-toast-${++views}-${Math.random().toString(36).slice(2, 6)}`;
    // Not `alert`, which is announced again whenever it gets another parent.
    this.#liveRegion.setAttribute('role', 'status');
    this.#liveRegion.setAttribute('aria-busy', 'false');
    this.#textContainer.append(this.#liveRegion, this.#text);
    markAsOverlay(this.element);
    this.element.tabIndex = -1;
    this.element.setAttribute('role', 'group');
    this.element.setAttribute('aria-labelledby', this.#textContainer.id);
    this.element.append(this.box, this.#bar);
    onAbort(this.#closed.signal, () => this.#releaseContent());
    onAbort(signal, () => this.#closeIfGone());
    const onTaskEnd = () => {
      this.isUnseen = false;
    };
    delay(0, onTaskEnd, signal);
    this.draw(content, true);
  }

  get isUrgent(): boolean {
    return rankOf(this.#content) > ranks.plain;
  }

  /** Whether the title and the message are plain text, so a dark scheme cannot clash with the app's own colours. */
  get isPlain(): boolean {
    return typeof this.#content.title === 'string' && typeof this.#content.message === 'string';
  }

  /** Renders the content. With `isRestart` the timer restarts, and the text is announced even if it is unchanged. */
  draw(content: ToastContent, isRestart: boolean): void {
    const before = this.#content;
    this.#content = content;
    if (isRestart) this.#action = { pressed: this.#action.pressed };
    this.#replaceMountedContent();
    this.#render(before);
    this.#mount();
    this.#liveRegion.setAttribute('aria-live', content.request.icon === 'error' ? 'assertive' : 'polite');
    this.#classes?.abort();
    this.#classes = new AbortController();
    addClasses(this.element, content.request.className, this.#classes.signal);

    if (isRestart || content.timeout !== before.timeout) this.#startTimer();
    this.#bar.hidden = !content.hasCountdown || !this.#timer;
    if (!this.#bar.hidden) this.#timer?.countdown.drawOn(this.#bar);
    if (isRestart) this.#announce();
    this.onDraw?.(isRestart);
  }

  showAction(action: ActionState): void {
    this.#action = action;
    if (action.error !== undefined) this.#startTimer(); // The user needs time to read the error.
    this.draw(this.#content, false);
    this.#syncTimerPause();
  }

  setPaused(isPaused: boolean): void {
    this.#isPaused = isPaused;
    this.#syncTimerPause();
  }

  /** Call this when the toast is inserted or moved. If it has not been announced yet, the delay for that restarts. */
  onConnected(): void {
    this.#mount();
    if (this.#text.parentNode !== this.#liveRegion) this.#announce();
  }

  /**
   * Starts a period on screen, and cuts short the exit of the last one. Aborting the returned controller takes the
   * element out of the page.
   */
  enterScreen(signal: AbortSignal): AbortController {
    const { element } = this;
    this.#onScreen?.abort();
    this.#onScreen = lifetimeWithin(signal);
    onAbort(this.#onScreen.signal, () => {
      if (!isSimulatedDom()) element.getAnimations().forEach((animation) => animation.cancel());
      element.remove();
      element.inert = false;
      element.removeAttribute('style');
      this.#closeIfGone();
    });
    return this.#onScreen;
  }

  #closeIfGone(): void {
    if (this.#signal.aborted && this.#onScreen?.signal.aborted !== false) this.#closed.abort();
  }

  /** Detaches the caller's nodes, so that they can be reused. */
  #releaseContent(): void {
    for (const name of nodeParts) detachFrom(this.element, this.#content[name]);
    for (const container of [this.#text, this.box]) clearContent(container);
  }

  #replaceMountedContent(): void {
    const { message } = this.#content;
    if (this.#mounted?.source === message) return;
    this.#mounted?.unmount();
    this.#mounted =
      typeof message === 'function'
        ? new MountedContent(message, this.callbacks, this.#signal, this.#closed.signal)
        : undefined;
  }

  /** The timer is paused until a content function has rendered. */
  #mount(): void {
    this.#syncTimerPause();
    this.#mounted?.mount().then(() => this.#syncTimerPause(), this.callbacks.abort);
  }

  #render(before: ToastContent): void {
    const message = this.#mounted?.container ?? this.#content.message;
    const hadFocus = contains(this.element, activeElement());
    for (const name of nodeParts) if (before[name] !== this.#content[name]) detachFrom(this.element, before[name]);
    render(renderToastText({ ...this.#content, message }, this.#action), this.#text);
    render(renderToast(this.#content, this.#textContainer, this.#action, this.callbacks), this.box);
    if (hadFocus && !contains(this.element, activeElement())) focus(this.element);
  }

  #startTimer(): void {
    this.#timer?.lifetime.abort();
    this.#timer = undefined;
    const { timeout } = this.#content;
    if (!timeout) return;
    const lifetime = lifetimeWithin(this.#signal);
    const countdown = new Countdown(timeout, () => this.callbacks.end('timeout'), lifetime.signal);
    this.#timer = { countdown, lifetime };
    this.#syncTimerPause();
  }

  #syncTimerPause(): void {
    const isBusy = this.#action.pressed !== undefined || this.#mounted?.isMounted === false;
    this.#timer?.countdown.setPaused('start', this.#isPaused || isBusy);
  }

  /**
   * Screen readers ignore a live region that is inserted together with its text. So the text is first shown beside the
   * region, and moved into it after a delay.
   */
  #announce(): void {
    this.#announcing?.abort();
    if (contains(this.#text, activeElement())) return;
    if (this.#text.parentNode !== this.#textContainer) this.#textContainer.append(this.#text);
    const moveIn = () => {
      if (this.element.isConnected && !this.element.inert) this.#liveRegion.append(this.#text);
    };
    if (isSimulatedDom()) return moveIn();
    this.#announcing = lifetimeWithin(this.#signal);
    delay(announceDelay, moveIn, this.#announcing.signal);
  }
}
