import { nothing, render } from 'lit/html.js';
import { Countdown } from '../platform/countdown.js';
import { addClasses } from '../platform/dom/add-classes.js';
import { isNode } from '../platform/dom/nodes.js';
import { contains } from '../platform/dom/tree.js';
import { activeElement, focus } from '../platform/focus/focus.js';
import { isSimulatedDom } from '../platform/is-simulated.js';
import { delay, lifetimeWithin } from '../platform/lifetime.js';
import { markAsOverlay } from '../shared/layers.js';
import type { ToastContent } from './content.js';
import { drawToast, drawToastText, type ActionState, type ToastCallbacks } from './toast-template.js';

/** How long a live region has to be in the page before a screen reader hears of its changes, in ms. */
const announceDelay = 100;

let views = 0;

function create(className: string): HTMLElement {
  return Object.assign(document.createElement('div'), { className });
}

/** A toast on screen: its element, its time, and its announcement. */
export class ToastView {
  readonly element = create('popup-toast');
  /** As high as the content, whatever height the stack gives the element. */
  readonly box = create('popup-toast-box');
  readonly callbacks: ToastCallbacks;
  readonly #words = create('popup-toast-words');
  readonly #live = document.createElement('div');
  readonly #text = document.createElement('div');
  readonly #bar = create('popup-toast-countdown');
  readonly #signal: AbortSignal;
  #content: ToastContent;
  #action: ActionState = {};
  #time: { countdown: Countdown; lifetime: AbortController } | undefined;
  /** The page's reasons to hold the time. It starts held, until it is in the page. */
  #isHeld = true;
  #announcing: AbortController | undefined;
  #classes: AbortController | undefined;

  constructor(content: ToastContent, callbacks: ToastCallbacks, signal: AbortSignal) {
    this.#content = content;
    this.callbacks = callbacks;
    this.#signal = signal;
    this.#words.id = `popup-toast-${++views}-${Math.random().toString(36).slice(2, 6)}`;
    // Not `alert`, which is announced again whenever it gets another parent.
    this.#live.setAttribute('role', 'status');
    this.#live.setAttribute('aria-busy', 'false');
    this.#words.append(this.#live, this.#text);
    markAsOverlay(this.element);
    this.element.tabIndex = -1;
    this.element.setAttribute('role', 'group');
    this.element.setAttribute('aria-labelledby', this.#words.id);
    this.element.append(this.box, this.#bar);
    this.draw(content, true);
  }

  /** Whether all that it shows is ours to colour. */
  get isPlain(): boolean {
    return typeof this.#content.title === 'string' && typeof this.#content.message === 'string';
  }

  /** With `isAfresh` its time starts again, and it is announced again even if its words are the same. */
  draw(content: ToastContent, isAfresh: boolean): void {
    const before = this.#content;
    this.#content = content;
    if (isAfresh) this.#action = { pressed: this.#action.pressed };
    this.#render();
    this.#live.setAttribute('aria-live', content.request.icon === 'error' ? 'assertive' : 'polite');
    this.#classes?.abort();
    this.#classes = new AbortController();
    addClasses(this.element, content.request.className, this.#classes.signal);

    if (isAfresh || content.timeout !== before.timeout) this.#startTime();
    this.#bar.hidden = !content.hasCountdown || !this.#time;
    if (!this.#bar.hidden) this.#time?.countdown.drawOn(this.#bar);
    if (isAfresh && this.element.isConnected) this.#announce();
  }

  showAction(action: ActionState): void {
    this.#action = action;
    if (action.error !== undefined) this.#startTime(); // There has to be time to read it.
    this.draw(this.#content, false);
    this.#holdTime();
  }

  setHeld(isHeld: boolean): void {
    this.#isHeld = isHeld;
    this.#holdTime();
  }

  /** It has been put in the page, or elsewhere in it. If it has not been announced yet, its wait starts again. */
  onConnected(): void {
    if (this.#text.parentNode !== this.#live) this.#announce();
  }

  /** Takes it out of the page, and gives the user's nodes back. */
  remove(): void {
    const { title, message, icon } = this.#content;
    for (const part of [title, message, icon]) {
      if (isNode(part) && this.element.contains(part)) part.parentNode?.removeChild(part);
    }
    this.element.remove();
    for (const container of [this.#text, this.box]) render(nothing, container);
  }

  #render(): void {
    const hadFocus = contains(this.element, activeElement());
    render(drawToastText(this.#content, this.#action), this.#text);
    render(drawToast(this.#content, this.#words, this.#action, this.callbacks), this.box);
    if (hadFocus && !contains(this.element, activeElement())) focus(this.element);
  }

  #startTime(): void {
    this.#time?.lifetime.abort();
    this.#time = undefined;
    const { timeout } = this.#content;
    if (!timeout) return;
    const lifetime = lifetimeWithin(this.#signal);
    const countdown = new Countdown(timeout, () => this.callbacks.end('timeout'), lifetime.signal);
    this.#time = { countdown, lifetime };
    this.#holdTime();
  }

  #holdTime(): void {
    this.#time?.countdown.setHeld('start', this.#isHeld || this.#action.pressed !== undefined);
  }

  /** A live region that arrives together with its text is silent. So the text shows beside it at first, and then moves in. */
  #announce(): void {
    this.#announcing?.abort();
    this.#announcing = lifetimeWithin(this.#signal);
    const moveIn = () => this.#live.append(this.#text);
    if (isSimulatedDom()) return moveIn();
    if (contains(this.#text, activeElement())) return;
    this.#words.append(this.#text);
    delay(announceDelay, moveIn, this.#announcing.signal);
  }
}
