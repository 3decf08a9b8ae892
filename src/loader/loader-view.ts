import { html, nothing, render } from 'lit/html.js';
import { drawButtons } from '../ui/buttons.js';
import { Frame } from '../ui/frame.js';
import { keepingFocus } from '../ui/keep-focus.js';
import type { LoaderState } from './loader-state.js';
import type { LoaderOptions } from './options.js';
import { loaderStyles } from './styles.js';

/** Where a loader appears: in a popup, or over one element. */
export interface LoaderSurface {
  readonly view: LoaderView | undefined;
  /** Its popup, if it has one. */
  readonly element?: HTMLElement | undefined;
  readonly isVisible: boolean;
  /** Settles when the loader has left the screen. */
  show(): Promise<void>;
  /** Applies those changes that the view does not. */
  update(changes: LoaderOptions): void;
  /** Cancels the task for a controller, unless `beforeDismiss` refuses. */
  dismiss(value: unknown): void;
}

/**
 * A loader's content. Progress is not rendered by Lit, which holds on to text nodes. A browser that translates the page
 * replaces those.
 */
export class LoaderView {
  readonly frame: Frame;
  readonly #container: HTMLElement;
  readonly #state: LoaderState;
  readonly #cancel: () => void;
  /** It stays in place, so that each text after the first is announced as a change. */
  readonly #status = document.createElement('div');
  readonly #spinner = Object.assign(document.createElement('span'), { className: 'popup-spinner' });
  readonly #bar = Object.assign(document.createElement('progress'), { className: 'popup-progress' });
  readonly #row = Object.assign(document.createElement('div'), { className: 'popup-status' });
  /** Holds the message of the options, until progress brings one. */
  readonly #message = document.createElement('div');
  #shownMessage: string | undefined;

  constructor(container: HTMLElement, origin: Element | undefined, state: LoaderState, cancel: () => void) {
    this.frame = new Frame(container, state.options, origin);
    this.frame.addStyles(loaderStyles);
    state.task.noteShown();
    this.#container = container;
    this.#state = state;
    this.#cancel = cancel;
    this.#status.id = `${this.frame.id}-status`;
    this.#status.setAttribute('role', 'status');
    this.#spinner.setAttribute('role', 'progressbar');
    for (const indicator of [this.#spinner, this.#bar]) indicator.setAttribute('aria-labelledby', this.#status.id);
    this.#row.append(this.#status);
    this.#draw();
  }

  /** The id of the text that says what is going on. */
  get statusId(): string {
    return this.#status.id;
  }

  update(changes: LoaderOptions): void {
    this.frame.update(changes);
    keepingFocus(this.#container, () => this.#draw());
  }

  showProgress(): void {
    const { fraction, message } = this.#state.task.progress;
    const status = this.#status;
    // The same words set again would be announced again, and lose their translation.
    if (message === undefined && !this.#message.parentNode) status.replaceChildren(this.#message);
    if (message !== undefined && message !== this.#shownMessage) status.textContent = message;
    this.#shownMessage = message;
    if (fraction === undefined) {
      this.#bar.remove();
      if (!this.#spinner.parentNode) this.#row.prepend(this.#spinner);
    } else {
      this.#spinner.remove();
      this.#bar.setAttribute('value', String(fraction));
      if (!this.#bar.parentNode) this.#row.after(this.#bar);
    }
  }

  /** Has the status announced, where no dialog does that. One that arrives together with its text is silent. */
  repeatStatus(): void {
    this.#status.replaceChildren(...this.#status.childNodes);
  }

  #draw(): void {
    const { frame } = this;
    const { cancelable, negative = frame.words.negative } = this.#state.options;
    const buttons = cancelable ? [{ key: 'negative', label: negative, press: this.#cancel }] : [];
    render(frame.message === nothing ? frame.words.loading : frame.message, this.#message);
    render(
      html`${frame.header}
        <div class="popup-content">${frame.image}${this.#row}</div>
        ${drawButtons(buttons, { classes: frame.classes })} ${frame.footnote}`,
      this.#container,
    );
    this.showProgress();
  }
}
