import { html, nothing, render } from 'lit/html.js';
import { renderButtons } from '../ui/buttons.js';
import { Frame } from '../ui/frame.js';
import { preserveFocus } from '../ui/keep-focus.js';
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
 * A loader's content. Progress is written to the DOM directly, because Lit keeps references to its text nodes, and a
 * browser that translates the page replaces them.
 */
export class LoaderView {
  readonly frame: Frame;
  readonly #container: HTMLElement;
  readonly #state: LoaderState;
  readonly #cancel: () => void;
  /** This live region is never replaced, so screen readers announce each change to its text. */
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
    preserveFocus(this.#container, () => this.#draw());
  }

  showProgress(): void {
    const { fraction, message } = this.#state.task.progress;
    const status = this.#status;
    // Setting the same text again would announce it again, and undo the browser's translation of it.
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

  /**
   * Re-inserts the status text so that it is announced when there is no dialog to do that. Screen readers ignore a live
   * region that is inserted together with its text.
   */
  repeatStatus(): void {
    this.#status.replaceChildren(...this.#status.childNodes);
  }

  #draw(): void {
    const { frame } = this;
    const { cancelable, negative = frame.strings.negative } = this.#state.options;
    const buttons = cancelable ? [{ key: 'negative', label: negative, press: this.#cancel }] : [];
    render(frame.message === nothing ? frame.strings.loading : frame.message, this.#message);
    render(
      html`${frame.header}
        <div class="popup-content">${frame.image}${this.#row}</div>
        ${renderButtons(buttons, { classes: frame.classes })} ${frame.footnote}`,
      this.#container,
    );
    this.showProgress();
  }
}
