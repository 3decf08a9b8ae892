import { unmasked } from '../../platform/dom/unmasked.js';
import { isObject } from '../../platform/is-object.js';
import { isThenable } from '../../platform/is-thenable.js';
import { textOf } from '../../shared/text.js';
import type { LabelledChoice, Section } from '../../ui/choices.js';
import { ChoiceFeed } from '../choice-feed.js';
import type { SelectField } from '../fields.js';
import { appearanceOf, looksTheSame, matchChoices } from '../match-choices.js';
import { optionText } from '../options/option-values.js';
import { checkInitialValues, checkSelectChoices } from '../options/read-options.js';
import type { Input, InputContext } from './input.js';

function createOption(textContent: string, value: string, disabled = false): HTMLOptionElement {
  return Object.assign(document.createElement('option'), { textContent, value, disabled });
}

function optionFor({ label, value, hint, disabled }: LabelledChoice): HTMLOptionElement {
  // An `<option>` has only one line.
  const text = textOf(hint) ? `${textOf(label)} (${textOf(hint)})` : textOf(label);
  // The answer is found by position. This value is for autofill, and so that `required` refuses ''.
  return createOption(text, textOf(isObject(value) ? label : value), disabled);
}

function contentOf(sections: Section[]): DocumentFragment {
  const content = unmasked(document).createDocumentFragment();
  for (const { label, choices } of sections) {
    const group = label === undefined ? undefined : Object.assign(document.createElement('optgroup'), { label });
    if (group) content.append(group);
    for (const choice of choices) (group ?? content).append(optionFor(choice));
  }
  return content;
}

/** A drop-down list that gives the chosen value. */
export function selectInput(field: SelectField, context: InputContext): Input {
  const { strings } = context;
  let placeholder = optionText('placeholder', field.placeholder, context);
  const element = document.createElement('select');
  /** The option that shows while nothing is chosen. It does not count as an answer. */
  const blank = createOption(strings.loading, '');
  blank.className = 'popup-placeholder';
  element.append(blank);
  let choices: LabelledChoice[] = [];
  let appearance: unknown[] | undefined;
  let isLoading = true;
  let pristine: LabelledChoice | undefined;
  const chosen = () => choices[element.selectedIndex - (blank.parentNode ? 1 : 0)];

  const show = (sections: Section[]) => {
    const earlier = chosen();
    const wasDirty = earlier !== pristine;
    const isFirst = choices.length === 0;
    const previous = { choices, appearance };
    choices = sections.flatMap((section) => section.choices);
    appearance = appearanceOf(sections);
    const matches = matchChoices(previous.choices, choices);
    if (earlier && matches.isAmbiguous(earlier)) context.onChoiceLost(earlier);
    if (isFirst) checkInitialValues([field.initial], choices, context);
    checkSelectChoices(choices, context);

    const match = matches.find(earlier);
    let index = match ? choices.indexOf(match) : -1;
    if (isFirst) index = choices.findIndex(({ value }) => value === field.initial);
    // If the chosen option was removed, the blank one is selected, so that the answer does not silently change.
    const hasBlank = placeholder !== undefined || choices.length === 0 || (!isFirst && index < 0);
    blank.textContent = choices.length === 0 ? strings.noChoices : (placeholder ?? '');
    // New options would disturb a drop-down list that is open.
    const staysInPlace = previous.choices.every((choice, place) => matches.find(choice) === choices[place]);
    if (!staysInPlace || !looksTheSame(previous.appearance, appearance)) element.replaceChildren(contentOf(sections));
    if (!hasBlank) blank.remove();
    else if (!blank.parentNode) element.prepend(blank);
    if (hasBlank) element.selectedIndex = index + 1;
    else if (index >= 0) element.selectedIndex = index;
    if (!wasDirty) pristine = chosen();
    isLoading = false;
  };

  return {
    element,
    isRequiredByDefault: placeholder !== undefined,
    feed: new ChoiceFeed(show, context),
    read() {
      const choice = chosen();
      return choice ? choice.value : null;
    },
    customError() {
      if (isLoading) return strings.loading;
      if (chosen() || !element.validity.valid) return '';
      // With no placeholder, there is no answer only if choices came late and were none, or the chosen one has gone.
      if (choices.length === 0) return isThenable(field.choices) && field.required !== false ? strings.noChoices : '';
      return placeholder === undefined ? strings.invalid : '';
    },
    isDirty: () => chosen() !== pristine,
    setPlaceholder(text) {
      placeholder = text;
      if (choices.length > 0) blank.textContent = text;
    },
  };
}
