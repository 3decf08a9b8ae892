import { html, nothing, render } from 'lit/html.js';
import { findAnchorElement } from '../core/features.js';
import { showReadyMade } from '../core/show-ready-made.js';
import { isTag, matches } from '../platform/dom/nodes.js';
import { reveal } from '../platform/focus/focus.js';
import { outsideZones } from '../platform/zones.js';
import { attachController, overrideControls, type Controlled } from '../shared/attach-controller.js';
import { checkUpdate, pickOptions, showingOptionNames } from '../shared/check-options.js';
import type { PopupContext } from '../shared/content.js';
import { warn } from '../shared/errors.js';
import type { DismissAction } from '../shared/guards.js';
import type { PopupMessage } from '../shared/options.js';
import type { PopupOutcome } from '../shared/outcome.js';
import { textOf } from '../shared/text.js';
import { Answer, callersAnswer, unwrapped, usersAnswerIn } from '../ui/answer.js';
import { drawButtons, type Button } from '../ui/buttons.js';
import { checkFrame, Frame } from '../ui/frame.js';
import { keepingFocus } from '../ui/keep-focus.js';
import type { PresetOptions } from '../ui/options.js';
import type { ReadCall } from './read-call.js';

/** A call's message and options, or changes to them. */
type Content<T> = PresetOptions<T> & { message?: PopupMessage };

/** What a question's body can see and do. */
export interface BodyContext<T> {
  readonly frame: Frame;
  /** A guard or the action is at work on an answer. */
  readonly isBusy: boolean;
  /** Answers for the user. An `action` given here runs in place of the call's. */
  answer(value: T, action?: PresetOptions<T>['action']): void;
  redraw(): void;
}

/** The part of a question between its message and its buttons. */
export interface Body<T> {
  render?(): unknown;
  /** Buttons in place of the negative and the affirmative one. */
  buttons?(): Button[];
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

/** What makes one kind of question differ from another. */
interface Kind<T> {
  body: (context: BodyContext<T>) => Body<T>;
  /** There is nothing to decline, so no negative button. */
  isNotice?: boolean;
  /** Throws for changes that the body would refuse, since a popup that is waiting has no body yet. */
  checkChanges?(changes: Readonly<Record<string, unknown>>): void;
}

/** A popup with a message, a body and buttons, which runs the caller's guard and action on an answer. */
class Question<T> implements BodyContext<T> {
  readonly frame: Frame;
  isBusy = false;
  readonly #context: PopupContext;
  readonly #body: Body<T>;
  readonly #hasNegative: boolean;
  #content: Content<T>;
  #error = '';
  /** Set only during a press, since an answer may also come from the body. */
  #pressing: Button | undefined;
  /** The button that gave the latest answer, and the action that came with that. */
  #pressed: Button | undefined;
  #ownAction: PresetOptions<T>['action'];

  constructor(context: PopupContext, frame: Frame, content: Content<T>, kind: Kind<T>) {
    this.#context = context;
    this.frame = frame;
    this.#content = content;
    this.#hasNegative = !kind.isNotice;
    this.#body = kind.body(this);
    if (content.requireValid && !this.#body.isValid) {
      warn('"requireValid" is ignored where there is nothing to fill in. Give it to promptAsync or formAsync.');
    }
    // The caller's validators, guard and action are reached through the showing, which goes back into their zone.
    outsideZones(() => context.container.addEventListener('keydown', (event) => this.#onKeyDown(event)));
    this.redraw();
    this.#announce();
  }

  answer(value: T, action?: PresetOptions<T>['action']): void {
    if (this.isBusy) return;
    this.#pressed = this.#pressing;
    this.#ownAction = action;
    this.#context.dismiss(new Answer(value, 'user'));
  }

  update(changes: Content<T>): void {
    keepingFocus(this.#context.container, () => {
      this.#body.update?.({ ...changes });
      this.frame.update(changes);
      this.#content = { ...this.#content, ...changes };
      this.redraw();
    });
    this.#announce();
  }

  /** The popup's guard. It validates the user's answer, and then asks the caller's `beforeDismiss`. */
  allows(outcome: PopupOutcome): unknown {
    const guard = () => this.#content.beforeDismiss?.(unwrapped(outcome));
    const answer = usersAnswerIn<T>(outcome);
    if (!answer) {
      const mayBeAccident = outcome.reason === 'backdrop' || outcome.reason === 'swipe';
      return !(mayBeAccident && this.#body.isDirty?.()) && guard();
    }
    const isValid = this.#body.check?.(answer.value) ?? true;
    if (isValid === false) return false;
    // With nothing to wait for, the click is answered within its own task.
    if (isValid === true && !this.findAction(outcome)) return guard();
    return this.#checkWhileBusy(isValid, guard);
  }

  /** The action that must succeed before the popup closes with this outcome. Only the user's own answer has one. */
  findAction(outcome: PopupOutcome): DismissAction | undefined {
    const answer = usersAnswerIn<T>(outcome);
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
    // A field's name hides the form's own property of that name, so Lit works in a wrapper and never on the form.
    render(
      html`${frame.header}
        <form id=${frame.id} class="popup-content" novalidate @submit=${onSubmit}>
          <div class="popup-parts" @input=${onEdit} @change=${onEdit}>
            ${frame.image} ${frame.message} ${fields}
            <p class=${errorClass} id="${frame.id}-error" role="alert" dir="auto" .textContent=${this.#error}></p>
          </div>
        </form>
        ${drawButtons(buttons, { classes: frame.classes, isBusy, pressed: this.#pressed })} ${frame.footnote}`,
      this.#context.container,
    );
  }

  #buttons(): Button[] {
    const body = this.#body;
    if (body.buttons) return body.buttons();
    const { words, id } = this.frame;
    const { affirmative, negative, destructive = false, requireValid } = this.#content;
    const safeButton = destructive && this.#hasNegative ? 'negative' : 'affirmative';
    const start = body.render ? 'body' : safeButton;
    const buttons: Button[] = [];
    if (this.#hasNegative) {
      buttons.push({
        key: 'negative',
        label: negative ?? words.negative,
        hasFirstFocus: start === 'negative',
        press: () => this.#context.dismiss(),
      });
    }
    const read = body.read?.bind(body);
    if (read) {
      buttons.push({
        key: 'affirmative',
        label: affirmative ?? words.affirmative,
        primary: true,
        destructive,
        isHeldBack: requireValid && body.isValid?.() === false,
        hasFirstFocus: start === 'affirmative',
        form: id,
        press: () => this.answer(read()),
      });
    }
    return buttons;
  }

  #announce(): void {
    const isSaid = this.frame.message !== nothing && !this.#body.isLabelledByMessage;
    this.frame.announce(isSaid ? `${this.frame.id}-message` : undefined);
  }

  #press(button: Button): void {
    if (this.isBusy || button.disabled) return;
    this.#pressing = button;
    button.press();
    this.#pressing = undefined;
  }

  /** The buttons look busy from here on. If the answer is accepted, they stay so through the action. */
  async #checkWhileBusy(isValid: true | Promise<boolean>, guard: () => unknown): Promise<boolean> {
    const { signal } = this.#context;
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
    if (!this.#context.signal.aborted) this.redraw();
  }

  #showError(error: unknown): void {
    this.#setBusy(false, textOf(error) || this.frame.words.invalid);
    reveal(this.#context.container.querySelector(`#${this.frame.id}-error`));
  }

  get #primary(): Button | undefined {
    return this.#buttons().find(({ primary }) => primary);
  }

  #confirm(event: Event): void {
    event.preventDefault();
    const primary = this.#primary;
    if (primary) this.#press(primary);
  }

  /** Enter confirms from anywhere that has no use for it, and with Ctrl or Command from a multi-line field too. */
  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing || event.defaultPrevented) return;
    const [target] = event.composedPath();
    const isIdle = matches(target, 'dialog,slot') && !this.#primary?.destructive;
    // Firefox submits no form from a slider.
    const isSlider = matches(target, '.popup-range > input');
    if (isIdle || isSlider || (isTag(target, 'textarea') && (event.ctrlKey || event.metaKey))) this.#confirm(event);
  }
}

/** Asks a question, and gives the answer, or `undefined` if the user backed out or the popup was ended. */
export async function ask<T>(call: ReadCall<PresetOptions<T>>, kind: Kind<T>): Promise<Answer<T> | undefined> {
  const content: Content<T> = { ...call.options, message: call.message };
  checkFrame(content);
  let question: Question<T> | undefined;
  /** What a controller has changed while the popup waits for its turn. */
  let early: Content<T> | undefined;

  const renderQuestion = (context: PopupContext): undefined => {
    const current = { ...content, ...early };
    const frame = new Frame(context.container, current, findAnchorElement(current.anchor, context.container));
    // Not returned, so that it also runs if what follows throws.
    context.container.addEventListener('closed', frame.cleanUp);
    question = new Question(context, frame, content, kind);
    if (early) question.update(early);
  };
  const beforeDismiss = (outcome: PopupOutcome) =>
    question ? question.allows(outcome) : { ...content, ...early }.beforeDismiss?.(unwrapped(outcome));
  const settingNames = showingOptionNames().filter((name) => name !== 'beforeDismiss');
  const controlsFor = (showing: Controlled) =>
    overrideControls(showing, {
      dismiss: (value) => showing.dismiss(callersAnswer(value)),
      update(given: Content<T>) {
        const changes = checkUpdate(given, call.names);
        checkFrame(changes);
        kind.checkChanges?.(changes);
        if (question) question.update(changes);
        else early = { ...early, ...changes };
        showing.update(pickOptions(changes, settingNames));
      },
    });

  const { result } = await showReadyMade({
    kind: 'question',
    render: renderQuestion,
    options: { ...pickOptions(content, settingNames), beforeDismiss },
    findAction: (outcome) => question?.findAction(outcome),
    connect: (showing, untilDismissed) => attachController(content.controller, controlsFor(showing), untilDismissed),
  });
  return result instanceof Answer ? (result as Answer<T>) : undefined;
}
