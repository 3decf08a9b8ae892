import { ChoiceFeed, readOffer, type Offer } from '../fields/choice-feed.js';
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
  type ChoiceValue,
  type Section,
} from '../ui/choices.js';
import type { PresetOptions } from '../ui/options.js';
import { failable } from './failable.js';
import { askFields } from './form.js';
import { ask, type Body, type BodyContext } from './question.js';
import { readCall } from './read-call.js';

/** The options of {@link chooseAsync}. */
export interface ChooseOptions<T> extends Omit<PresetOptions<T>, 'affirmative' | 'destructive' | 'requireValid'> {
  /** The value of the choice to start on. Default: the first that is neither disabled nor destructive. */
  initial?: T;
  multiple?: false;
}

/** The options of {@link chooseAsync} for a list of checkboxes. */
export interface ChooseManyOptions<T> extends PresetOptions<T[]> {
  multiple: true;
  /** The values that start ticked. Default: none. */
  initial?: readonly T[];
  /** At least one must be ticked. Default: false. */
  required?: boolean;
}

const subject = 'chooseAsync';

function buttonList(
  offer: Offer,
  initial: unknown,
  context: BodyContext<unknown>,
  fail: (error: unknown) => void,
): Body<unknown> {
  let chosen: HTMLElement | undefined;
  context.frame.addStyles(fieldStyles);
  const list = new ChoiceList({
    id: context.frame.id,
    words: fieldMessagesIn(context.frame.language),
    makeRow({ value }) {
      const button = Object.assign(document.createElement('button'), { type: 'button' });
      button.addEventListener('click', () => {
        if (!context.isBusy) chosen = button;
        context.answer(value);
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
  feed.take(offer);
  list.stop.setAttribute('autofocus', '');

  return {
    render() {
      chosen?.setAttribute('aria-busy', String(context.isBusy));
      return list.element;
    },
    update({ choices }) {
      if (choices !== undefined) feed.take(readOffer(choices, subject, 'update({ choices })'));
    },
  };
}

/** Offers a list to tick. Gives the ticked values in the list's order, or `null` if the user backed out. */
export function chooseAsync<const C extends Choice | ChoiceGroup>(
  message: PopupMessage,
  choices: Choices<C>,
  options: ChooseManyOptions<NoInfer<ChoiceValue<C>>>,
): Promise<ChoiceValue<C>[] | null>;
/** Offers a list. Gives the chosen value, or `null` if the user backed out. */
export function chooseAsync<const C extends Choice | ChoiceGroup>(
  message: PopupMessage,
  choices: Choices<C>,
  options?: ChooseOptions<NoInfer<ChoiceValue<C>>>,
): Promise<ChoiceValue<C> | null>;
export async function chooseAsync(
  message: PopupMessage,
  choices: Choices,
  options?: object,
  ...surplus: unknown[]
): Promise<unknown> {
  const offer = readOffer(choices, subject, 'chooseAsync(message, choices, options)');
  const call = readCall<PresetOptions<unknown> & Pick<SelectField, 'initial' | 'required' | 'multiple'>>({
    name: subject,
    message,
    options,
    surplus,
  });
  const { initial, required, multiple } = call.options;
  if (multiple) {
    const field: SelectField = { type: 'select', label: '', choices, multiple, initial, required };
    return askFields(call, [{ name: 'value', field, subject, offer }], true);
  }
  const answer = await failable(call.options.signal, (signal, fail) =>
    ask<unknown>(
      { ...call, options: { ...call.options, signal } },
      { body: (context) => buttonList(offer, initial, context, fail) },
    ),
  );
  return answer ? answer.value : null;
}
