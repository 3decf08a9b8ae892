import { html, nothing, render } from 'lit';
import { byDefault } from '../dom/default-action.js';
import { reveal } from '../dom/focus.js';
import { isTag, matches } from '../dom/nodes.js';
import { pickOptions, showingOptionNames } from '../model/check-options.js';
import type { PopupOutcome } from '../model/outcome.js';
import type { PopupContext } from '../show/content.js';
import { showPopupAsync } from '../show/show-popup.js';
import { Frame } from './frame.js';
import type { PopupMessage, PresetOptions } from './options.js';
import { textOf } from './text.js';

/** Keeps an answer such as `false` or `''` apart from no answer. */
class Answer<T> {
  constructor(readonly value: T) {}
}

/** What a question's body can see and do. */
export interface BodyContext<T> {
  readonly frame: Frame;
  /** A guard or the action is at work on an answer. */
  readonly isBusy: boolean;
  answer(value: T): void;
  redraw(): void;
}

/** The part of a question between its message and its buttons. */
export interface Body<T> {
  render?(): unknown;
  /** Gives the answer when the user confirms. With none, there is no affirmative button. */
  read?(): T;
  /** Whether the answer can be taken. If not, the body shows why. */
  check?(value: T): boolean | Promise<boolean>;
  /** Whether backing out would lose something that the user has entered. */
  isDirty?(): boolean;
  /** Whether the constraints are met, for `requireValid`. It shows nothing, and is asked after every input and redraw. */
  isValid?(): boolean;
  /** Takes those of a controller's changes that the call takes as options, and `choices`. A redraw follows. */
  update?(changes: Readonly<Record<string, unknown>>): void;
  /** The message labels the control that has first focus, so it is announced with that. */
  readonly isLabelledByMessage?: boolean;
}

/** A popup with a message, a body and buttons, which runs the caller's guard and action on an answer. */
class Question<T> implements BodyContext<T> {
  readonly frame: Frame;
  isBusy = false;
  readonly #context: PopupContext;
  readonly #options: PresetOptions<T>;
  readonly #body: Body<T>;
  readonly #hasNegative: boolean;
  #error = '';
  /** Enter in a field clicks the button too. To confirm in the click's place spares the page a `submit` event. */
  readonly #affirmativeListener = {
    capture: true,
    handleEvent: (event: Event) => byDefault(event, () => this.#confirm(event)),
  };

  constructor(context: PopupContext, frame: Frame, options: PresetOptions<T>, kind: Kind<T>) {
    this.#context = context;
    this.frame = frame;
    this.#options = options;
    this.#hasNegative = !kind.isNotice;
    this.#body = kind.body(this);
    context.container.addEventListener('keydown', (event) => this.#onKeyDown(event));
    this.redraw();
    if (frame.message !== nothing && !this.#body.isLabelledByMessage) frame.announce(`${frame.id}-message`);
  }

  answer(value: T): void {
    this.#context.dismiss(new Answer(value));
  }

  /** The popup's guard. While it is pending the popup is busy and takes no other answer, so the action runs once. */
  allows(outcome: PopupOutcome): unknown {
    const { result, reason } = outcome;
    const { beforeDismiss, action } = this.#options;
    if (!(result instanceof Answer)) {
      const isSlip = (reason === 'backdrop' || reason === 'swipe') && this.#body.isDirty?.();
      return !isSlip && beforeDismiss?.({ ...outcome, result: undefined });
    }
    const value = result.value as T;
    const isSound = this.#body.check?.(value) ?? true;
    if (isSound === false) return false;
    const guard = () => beforeDismiss?.({ ...outcome, result: value });
    // With nothing to wait for, the click is answered within its own task.
    return isSound === true && !action ? guard() : this.#work(value, isSound, guard);
  }

  redraw(): void {
    const { frame, isBusy } = this;
    const { affirmative = frame.words.affirmative, negative = frame.words.negative, destructive } = this.#options;
    const body = this.#body;
    const safeButton = destructive && this.#hasNegative ? 'negative' : 'affirmative';
    const start = body.render ? 'body' : safeButton;

    // The buttons are never `disabled`, which would drop their focus.
    const negativeButton = html`<button
      slot="footer"
      type="button"
      class="popup-button"
      aria-disabled=${isBusy}
      ?autofocus=${start === 'negative'}
      @click=${() => this.#context.dismiss()}
    >
      ${negative}
    </button>`;
    const affirmativeButton = html`<button
      slot="footer"
      type="submit"
      form=${frame.id}
      class="popup-button popup-affirmative ${destructive ? 'popup-destructive' : ''}"
      aria-disabled=${isBusy}
      aria-busy=${isBusy}
      ?autofocus=${start === 'affirmative'}
      @click=${this.#affirmativeListener}
    >
      ${affirmative}
    </button>`;
    // A field's name hides the form's own property of that name, so Lit works in a wrapper and never on the form.
    render(
      html`${frame.title}
        <form id=${frame.id} class="popup-content" novalidate @submit=${(event: Event) => this.#confirm(event)}>
          <div class="popup-parts">
            ${frame.image} ${frame.message} ${body.render?.()}
            <p class="popup-error" id="${frame.id}-error" role="alert" dir="auto" .textContent=${this.#error}></p>
          </div>
        </form>
        ${this.#hasNegative ? negativeButton : nothing} ${body.read ? affirmativeButton : nothing}`,
      this.#context.container,
    );
  }

  async #work(value: T, isSound: true | Promise<boolean>, guard: () => unknown): Promise<boolean> {
    const { signal, container } = this.#context;
    const show = (isBusy: boolean, error = '') => {
      this.isBusy = isBusy;
      this.#error = error;
      if (!signal.aborted) this.redraw();
    };
    show(true);
    try {
      if (!(await isSound) || (await guard()) === false || signal.aborted) {
        show(false);
        return false;
      }
      await this.#options.action?.(value, { signal });
      return true;
    } catch (error) {
      // With the popup gone there is nowhere to show it, so let it be reported. Heeding the signal is no fault.
      if (signal.aborted && error !== signal.reason) throw error;
      show(false, textOf(error) || this.frame.words.invalid);
      reveal(container.querySelector('.popup-parts > .popup-error'));
      return false;
    }
  }

  #confirm(event: Event): void {
    event.preventDefault();
    if (this.#body.read) this.answer(this.#body.read());
  }

  /** Enter confirms from anywhere that has no use for it, and with Ctrl or Command from a multi-line field too. */
  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing || event.defaultPrevented) return;
    const [target] = event.composedPath();
    const isIdle = matches(target, 'dialog,slot') && !this.#options.destructive;
    if (isIdle || (isTag(target, 'textarea') && (event.ctrlKey || event.metaKey))) this.#confirm(event);
  }
}

/** What makes one kind of question differ from another. */
interface Kind<T> {
  body: (context: BodyContext<T>) => Body<T>;
  /** There is nothing to decline, so no negative button. */
  isNotice?: boolean;
}

/** Asks a question, and gives the answer, or `undefined` if the user backed out or the popup was ended. */
export async function ask<T>(
  message: PopupMessage,
  options: PresetOptions<T>,
  kind: Kind<T>,
): Promise<Answer<T> | undefined> {
  let question: Question<T> | undefined;
  const { result } = await showPopupAsync<unknown>(
    (context) => {
      const frame = new Frame(context.container, message, options);
      // Not returned, so that it also runs if what follows throws.
      context.container.addEventListener('closed', frame.cleanUp);
      question = new Question(context, frame, options, kind);
    },
    { ...pickOptions(options, showingOptionNames()), beforeDismiss: (outcome) => question?.allows(outcome) },
  );
  return result instanceof Answer ? (result as Answer<T>) : undefined;
}
