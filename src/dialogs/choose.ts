import { ChoiceFeed, readChoiceSource, type ChoiceSource } from '../fields/choice-feed.js';
import { ChoiceList } from '../fields/choice-list.js';
import type { SelectField } from '../fields/fields.js';
import { fieldStyles } from '../fields/styles.js';
import { fieldMessagesIn } from '../fields/words.js';
import type { PopupMessage } from '../shared/options.js';
import {
  checkInitialChoice,
  type Choice,
  type ChoiceGroup,
  type Choices,
  type ChoiceSearch,
  type ChoiceValue,
  type Section,
} from '../ui/choices.js';
import type { PresetOptions } from '../ui/options.js';
import { askFields } from './form.js';
import { pickerBody } from './picker-body.js';
import type { Body, BodyContext } from './question.js';
import { readCall } from './read-call.js';
import { checkSearchOption, readChooseSource, type PickerOptions } from './read-choose.js';
import { showQuestion } from './show-question.js';
import { withFailureSignal } from './with-failure-signal.js';

/** The options of {@link chooseAsync}. */
export interface ChooseOptions<T> extends Omit<PresetOptions<T>, 'affirmative' | 'destructive' | 'requireValid'> {
  /** The value of the choice that gets initial focus. Default: the first that is neither disabled nor destructive. */
  initial?: T;
  multiple?: false;
  /** Shows a search field above the choices. Default: false, or true if the choices are a function. */
  search?: boolean;
}

/** The options of {@link chooseAsync} for a list of checkboxes. */
export interface ChooseManyOptions<T> extends PresetOptions<T[]> {
  multiple: true;
  /** The values that are checked at first. Default: none. */
  initial?: readonly T[];
  /** At least one choice must be checked. Default: false. */
  required?: boolean;
  /** Shows a search field above the choices. Default: false, or true if the choices are a function. */
  search?: boolean;
}

const subject = 'chooseAsync';

function buttonList(
  choiceSource: ChoiceSource,
  initial: unknown,
  context: BodyContext<unknown>,
  fail: (error: unknown) => void,
): Body<unknown> {
  let chosen: HTMLElement | undefined;
  context.frame.addStyles(fieldStyles);
  const list: ChoiceList<HTMLButtonElement> = new ChoiceList({
    id: context.frame.id,
    strings: fieldMessagesIn(context.frame.language),
    rowClass: context.frame.classFor('choice', ''),
    answersAtOnce: true,
    makeRow() {
      const button = Object.assign(document.createElement('button'), { type: 'button' });
      button.addEventListener('click', () => {
        if (!context.isBusy) chosen = button;
        context.answer(list.rows.find(({ control }) => control === button)?.choice.value);
      });
      return { control: button, row: button };
    },
    isStart: ({ choice }) => choice.value === initial,
  });
  const show = (sections: Section[]) => {
    const enabled = sections.flatMap(({ choices }) => choices).filter(({ disabled }) => !disabled);
    if (list.rows.length === 0 && enabled.length > 0) checkInitialChoice(subject, initial, enabled);
    list.show(sections);
  };
  const feed = new ChoiceFeed(show, { fail });
  feed.setChoices(choiceSource);
  list.tabStop.setAttribute('autofocus', '');

  return {
    render() {
      chosen?.setAttribute('aria-busy', String(context.isBusy));
      return list.element;
    },
    update({ choices }) {
      if (choices !== undefined) feed.setChoices(readChoiceSource(choices, subject, 'update({ choices })'));
    },
  };
}

/** Shows a list of checkboxes. Resolves with the checked values in list order, or `null` if the user cancelled. */
export function chooseAsync<const C extends Choice | ChoiceGroup>(
  message: PopupMessage,
  choices: Choices<C> | ChoiceSearch<C>,
  options: ChooseManyOptions<NoInfer<ChoiceValue<C>>>,
): Promise<ChoiceValue<C>[] | null>;
/** Shows a list of choices. Resolves with the chosen value, or `null` if the user cancelled. */
export function chooseAsync<const C extends Choice | ChoiceGroup>(
  message: PopupMessage,
  choices: Choices<C> | ChoiceSearch<C>,
  options?: ChooseOptions<NoInfer<ChoiceValue<C>>>,
): Promise<ChoiceValue<C> | null>;
export async function chooseAsync(
  message: PopupMessage,
  choices: Choices | ChoiceSearch,
  options?: object,
  ...surplus: unknown[]
): Promise<unknown> {
  const choiceSource = readChooseSource(choices);
  const call = readCall<PresetOptions<unknown> & PickerOptions>({ name: subject, message, options, surplus });
  const { initial, required, multiple, search } = call.options;
  const show = async (body: (context: BodyContext<unknown>, fail: (error: unknown) => void) => Body<unknown>) => {
    const answer = await withFailureSignal(call.options.signal, (signal, fail) =>
      showQuestion<unknown>(
        { ...call, options: { ...call.options, signal } },
        { body: (context) => body(context, fail) },
      ),
    );
    return answer ? answer.value : null;
  };

  checkSearchOption(choiceSource, search);
  if (search || typeof choiceSource === 'function') {
    return show((context, fail) => pickerBody(choiceSource, call.options, context, fail));
  }
  if (!multiple) return show((context, fail) => buttonList(choiceSource, initial, context, fail));
  const field: SelectField = { type: 'select', label: '', choices: [], multiple, initial, required };
  return askFields(call, [{ name: 'value', field, subject, choiceSource }], true);
}
