import { html } from 'lit';
import { readCall } from './arguments.js';
import { checkInitialChoice, readChoices, type Choice, type ChoiceValue, type LabelledChoice } from './choices.js';
import { listKeys } from './list-keys.js';
import type { PopupMessage, PresetOptions } from './options.js';
import { ask, type Body, type BodyContext } from './question.js';
import { textOf } from './text.js';

/** The options of {@link chooseAsync}. */
export interface ChooseOptions<T> extends Omit<PresetOptions<T>, 'affirmative' | 'destructive'> {
  /** The value of the choice to start on. Default: the first that is neither disabled nor destructive. */
  initial?: T;
}

/** How many choices are laid out together. The style sheet knows a batch's height. */
const batchSize = 100;

function choiceList(choices: LabelledChoice[], initial: unknown, context: BodyContext<unknown>): Body<unknown> {
  let chosen: HTMLElement | undefined;
  const batches: HTMLElement[] = [];
  // Made once, without templates: there may be thousands, and they never change.
  const buttons = choices.map(({ label, value, disabled = false, destructive }, index) => {
    if (index % batchSize === 0) batches.push(document.createElement('div'));
    const className = destructive ? 'popup-choice popup-destructive' : 'popup-choice';
    const button = document.createElement('button');
    Object.assign(button, { type: 'button', className, disabled, tabIndex: -1, textContent: textOf(label) });
    button.addEventListener('click', () => {
      if (!context.isBusy) chosen = button;
      context.answer(value);
    });
    batches.at(-1)?.append(button);
    return button;
  });

  const enabled = buttons.filter((button) => !button.disabled);
  const firstWhere = (test: (choice: LabelledChoice) => boolean) =>
    buttons[choices.findIndex((choice) => !choice.disabled && test(choice))];
  const start =
    firstWhere(({ value }) => value === initial) ?? firstWhere(({ destructive }) => !destructive) ?? enabled[0];
  start?.setAttribute('autofocus', '');

  // The list is one tab stop, which follows focus.
  let stop: HTMLElement | undefined;
  const moveStop = (button: HTMLElement | undefined) => {
    stop?.setAttribute('tabindex', '-1');
    stop = button;
    stop?.setAttribute('tabindex', '0');
  };
  moveStop(start);
  const onFocus = ({ target }: Event) => moveStop(enabled.find((button) => button === target));
  const onKey = listKeys(enabled);

  return {
    render() {
      chosen?.setAttribute('aria-busy', String(context.isBusy));
      // A toolbar is the role that promises arrow keys among buttons. The dialog has just said what the list is for.
      return html`<div
        class="popup-choices"
        role="toolbar"
        aria-orientation="vertical"
        @keydown=${onKey}
        @focusin=${onFocus}
      >
        ${batches}
      </div>`;
    },
  };
}

/** Offers a list. Gives the chosen value, or `null` if the user backed out. */
export function chooseAsync<const C extends Choice>(
  message: PopupMessage,
  choices: readonly C[],
  options?: ChooseOptions<NoInfer<ChoiceValue<C>>>,
): Promise<ChoiceValue<C> | null>;
export async function chooseAsync(
  message: PopupMessage,
  choices: unknown,
  options?: ChooseOptions<unknown>,
  ...surplus: unknown[]
): Promise<unknown> {
  const list = readChoices(choices, 'chooseAsync(message, choices, options)');
  const ownOptions = ['negative', 'initial'];
  const call = readCall({ name: 'chooseAsync', parameters: 'message, choices', ownOptions, message, options, surplus });
  const { initial } = call.options;
  checkInitialChoice(
    'chooseAsync',
    initial,
    list.filter(({ disabled }) => !disabled),
  );
  const answer = await ask(call.message, call.options, { body: (context) => choiceList(list, initial, context) });
  return answer ? answer.value : null;
}
