import { html, nothing, render } from 'lit/html.js';
import { isTag, matches } from '../platform/dom/nodes.js';
import { reveal } from '../platform/focus/focus.js';
import { outsideZones } from '../platform/zones.js';
import type { PopupContext } from '../shared/content.js';
import { warn } from '../shared/errors.js';
import type { DismissAction } from '../shared/guards.js';
import type { PopupMessage } from '../shared/options.js';
import type { PopupOutcome } from '../shared/outcome.js';
import { textOf } from '../shared/text.js';
import { isValidationError } from '../shared/validation-error.js';
import { Answer, findUserAnswer, unwrapOutcome } from '../ui/answer.js';
import { renderButtons, type Button } from '../ui/buttons.js';
import type { Frame } from '../ui/frame.js';
import { preserveFocus } from '../ui/keep-focus.js';
import type { PresetOptions } from '../ui/options.js';

/** A call's message and options, or changes to them. */
export type QuestionContent<T> = PresetOptions<T> & { message?: PopupMessage };

/** What a question's body can see and do. */
export interface BodyContext<T> {
  readonly popup: PopupContext;
  readonly frame: Frame;
  /** True while validation, a guard or the action is running for an answer. */
  readonly isBusy: boolean;
  /** Submits the user's answer. An `action` given here runs instead of the call's. */
  answer(value: T, action?: PresetOptions<T>['action']): void;
  redraw(): void;
}

/** The part of a question between its message and its buttons. */
export interface Body<T> {
  render?(): unknown;
  /** Buttons in place of the negative and the affirmative one. */
  buttons?(): Button[];
  /** Returns the answer when the user confirms. A body without this method gets no affirmative button. */
  read?(): T;
  /** Validates the answer. If it is invalid, the body shows why. */
  check?(value: T): boolean | Promise<boolean>;
  /** Shows each message at the field that it names, and returns the messages for fields that the body does not have. */
  showFieldErrors?(errors: Readonly<Record<string, string>>): string[];
  /** Whether cancelling would lose something that the user has entered. */
  isDirty?(): boolean;
  /** Whether the constraints are met, for `requireValid`. It shows no errors, and runs after every input and render. */
  isValid?(): boolean;
  /** Applies the changes from `controller.update()`. The question renders again afterwards. */
  update?(changes: Readonly<Record<string, unknown>>): void;
  /** True if the message labels the initially focused control, so screen readers already announce it. */
  readonly isLabelledByMessage?: boolean;
}

/** What makes one kind of question differ from another. */
export interface QuestionKind<T> {
  body: (context: BodyContext<T>) => Body<T>;
  /** True for an alert, which has no negative button. */
  isNotice?: boolean;
  /** Throws for changes that the body would reject. It is separate because a queued popup has no body yet. */
  checkChanges?(changes: Readonly<Record<string, unknown>>): void;
}

/** A popup with a message, a body and buttons, which runs the caller's guard and action on an answer. */
export class Question<T> implements BodyContext<T> {
  readonly popup: PopupContext;
  readonly frame: Frame;
  isBusy = false;
  readonly #body: Body<T>;
  readonly #hasNegative: boolean;
  #content: QuestionContent<T>;
  #error = '';
  /** Set only during a press, since an answer may also come from the body. */
  #pressing: Button | undefined;
  /** The button that gave the latest answer, and the action that came with that. */
  #pressed: Button | undefined;
  #ownAction: PresetOptions<T>['action'];

  constructor(context: PopupContext, frame: Frame, content: QuestionContent<T>, kind: QuestionKind<T>) {
    this.popup = context;
    this.frame = frame;
    this.#content = content;
    this.#hasNegative = !kind.isNotice;
    this.#body = kind.body(this);
    if (content.requireValid && !this.#body.isValid) {
      warn('"requireValid" is ignored where there is nothing to fill in. Give it to promptAsync or formAsync.');
    }
    // The caller's validators, guard and action still run in the caller's zone, because `Showing` re-enters it.
    outsideZones(() => context.container.addEventListener('keydown', (event) => this.#onKeyDown(event)));
    this.redraw();
    this.#announce();
  }

  answer(value: T, action?: PresetOptions<T>['action']): void {
    if (this.isBusy) return;
    this.#pressed = this.#pressing;
    this.#ownAction = action;
    this.popup.dismiss(new Answer(value, 'user'));
  }

  update(changes: QuestionContent<T>): void {
    preserveFocus(this.popup.container, () => {
      this.#body.update?.({ ...changes });
      this.frame.update(changes);
      this.#content = { ...this.#content, ...changes };
      this.redraw();
    });
    this.#announce();
  }

  /** The popup's guard. It validates the user's answer, and then asks the caller's `beforeDismiss`. */
  allows(outcome: PopupOutcome): unknown {
    const guard = () => this.#content.beforeDismiss?.(unwrapOutcome(outcome));
    const answer = findUserAnswer<T>(outcome);
    if (!answer) {
      const mayBeAccident = ['backdrop', 'outside', 'swipe'].includes(outcome.reason);
      if (mayBeAccident && this.#body.isDirty?.()) return false;
      return guard();
    }
    const isValid = this.#body.check?.(answer.value) ?? true;
    if (isValid === false) return false;
    // With nothing to wait for, the click is answered within its own task.
    if (isValid === true && !this.findAction(outcome)) return guard();
    return this.#checkWhileBusy(isValid, guard);
  }

  /** The action that must succeed before the popup closes with this outcome. Only the user's own answer has one. */
  findAction(outcome: PopupOutcome): DismissAction | undefined {
    const answer = findUserAnswer<T>(outcome);
    const action = this.#ownAction ?? this.#content.action;
    if (!answer || !action) return undefined;
    return { run: (signal) => action(answer.value, { signal }), onError: (error) => this.#showError(error) };
  }

  redraw(): void {
    const { frame, isBusy } = this;
    const fields = this.#body.render?.();
    const buttons = this.#buttons().map((button) => ({ ...button, press: () => this.#press(button) }));
    const errorClass = frame.classFor('error', 'popup-error');
    const onEdit = () => {
      if (this.#content.requireValid) this.redraw();
    };
    const onSubmit = (event: Event) => this.#confirm(event);
    // A field's name shadows the form's property of that name, so Lit renders into a wrapper and not the form itself.
    render(
      html`${frame.header}
        <form id=${frame.id} class="popup-content" novalidate @submit=${onSubmit}>
          <div class="popup-parts" @input=${onEdit} @change=${onEdit}>
            ${frame.image} ${frame.message} ${fields}
            <p class=${errorClass} id="${frame.id}-error" role="alert" dir="auto" .textContent=${this.#error}></p>
          </div>
        </form>
        ${renderButtons(buttons, { classes: frame.classes, isBusy, pressed: this.#pressed })} ${frame.footnote}`,
      this.popup.container,
    );
  }

  #buttons(): Button[] {
    const body = this.#body;
    if (body.buttons) return body.buttons();
    const { strings, id } = this.frame;
    const { affirmative, negative, destructive = false, requireValid } = this.#content;
    const safeButton = destructive && this.#hasNegative ? 'negative' : 'affirmative';
    const start = body.render ? 'body' : safeButton;
    const buttons: Button[] = [];
    if (this.#hasNegative) {
      buttons.push({
        key: 'negative',
        label: negative ?? strings.negative,
        autofocus: start === 'negative',
        press: () => this.popup.dismiss(),
      });
    }
    const read = body.read?.bind(body);
    if (read) {
      buttons.push({
        key: 'affirmative',
        label: affirmative ?? strings.affirmative,
        primary: true,
        destructive,
        isAriaDisabled: requireValid && body.isValid?.() === false,
        autofocus: start === 'affirmative',
        form: id,
        press: () => this.answer(read()),
      });
    }
    return buttons;
  }

  #announce(): void {
    const needsAnnouncing = this.frame.message !== nothing && !this.#body.isLabelledByMessage;
    this.frame.announce(needsAnnouncing ? `${this.frame.id}-message` : undefined);
  }

  #press(button: Button): void {
    if (this.isBusy || button.disabled) return;
    this.#pressing = button;
    button.press();
    this.#pressing = undefined;
  }

  /** The buttons look busy from here on. If the answer is accepted, they stay so through the action. */
  async #checkWhileBusy(isValid: true | Promise<boolean>, guard: () => unknown): Promise<boolean> {
    const { signal } = this.popup;
    this.#setBusy(true);
    try {
      const isAllowed = (await isValid) && (await guard()) !== false && !signal.aborted;
      if (!isAllowed) this.#setBusy(false);
      return isAllowed;
    } catch (error) {
      // The popup has gone, so there is nowhere to show the error. Stopping because of the signal is not a failure.
      if (signal.aborted && error !== signal.reason) throw error;
      this.#showError(error);
      return false;
    }
  }

  #setBusy(isBusy: boolean, error = ''): void {
    this.isBusy = isBusy;
    this.#error = error;
    if (!this.popup.signal.aborted) this.redraw();
  }

  #showError(error: unknown): void {
    let message = (isValidationError(error) ? error.message : textOf(error)) || this.frame.strings.invalid;
    if (isValidationError(error) && error.message && this.#body.showFieldErrors) {
      this.#setBusy(false); // This unlocks the fields, so that the first wrong one can take focus.
      message = this.#body.showFieldErrors(error.errors).join(' ');
      if (!message) return;
    }
    this.#setBusy(false, message);
    reveal(this.popup.container.querySelector(`#${this.frame.id}-error`));
  }

  get #primary(): Button | undefined {
    return this.#buttons().find(({ primary }) => primary);
  }

  #confirm(event: Event): void {
    event.preventDefault();
    const primary = this.#primary;
    if (primary) this.#press(primary);
  }

  /**
   * Enter confirms unless the focused element uses the key itself. In a `<textarea>`, Ctrl or Command with Enter does.
   */
  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing || event.defaultPrevented) return;
    const [target] = event.composedPath();
    const isOnPanel = matches(target, 'dialog,slot') && !this.#primary?.destructive;
    // Firefox does not submit a form when Enter is pressed on a range input.
    const isSlider = matches(target, '.popup-range > input');
    const isTextareaShortcut = isTag(target, 'textarea') && (event.ctrlKey || event.metaKey);
    if (isOnPanel || isSlider || isTextareaShortcut) this.#confirm(event);
  }
}
