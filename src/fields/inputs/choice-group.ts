import { checkInitialChoice, createChoiceMatcher, type LabelledChoice, type Section } from '../../ui/choices.js';
import { ChoiceFeed } from '../choice-feed.js';
import { ChoiceList } from '../choice-list.js';
import type { RadioField, SelectField } from '../fields.js';
import { createInput, nativeValidationMessage, warnOfValue, type Input, type InputContext } from './input.js';

/**
 * Radios, which give one value, or checkboxes, which give an array in the list's order. A native `<select multiple>`
 * would lose every choice to one click without Ctrl.
 */
export function choiceGroupInput(field: RadioField | SelectField, context: InputContext): Input {
  const { id, strings, subject } = context;
  const isRadio = field.type === 'radio';
  const initial = new Set(initialValues(field, context));
  /** The choices to check when the rows are next built. */
  let toCheck = new Set<LabelledChoice | undefined>();
  /** `initial` decides what is checked in the first list. Later lists keep what was checked before. */
  let hasHadChoices = false;
  let isLoading = true;
  let pristine = new Set<LabelledChoice | undefined>();

  const list = new ChoiceList({
    id,
    strings,
    hasNativeKeys: isRadio,
    makeRow(choice) {
      const control = createInput(isRadio ? 'radio' : 'checkbox');
      if (toCheck.has(choice)) control.checked = true;
      const row = document.createElement('label');
      row.append(control);
      return { control, row };
    },
    isStart: ({ control }) => control.checked,
  });
  const checkedChoices = () => list.rows.filter(({ control }) => control.checked).map(({ choice }) => choice);

  const nameRadios = () => {
    for (const { control } of list.rows) control.name = id;
  };

  const show = (sections: Section[]) => {
    const choices = sections.flatMap((section) => section.choices);
    if (hasHadChoices) {
      const indexOf = createChoiceMatcher(choices);
      toCheck = new Set(checkedChoices().map((choice) => choices[indexOf(choice)]));
      pristine = new Set([...pristine].map((choice) => choice && choices[indexOf(choice)]));
    } else {
      toCheck = new Set(choices.filter(({ value }) => initial.has(value)));
      pristine = toCheck;
      const found = new Set([...toCheck].map((choice) => choice?.value));
      const unmatched = [...initial].find((value) => !found.has(value));
      if (choices.length > 0) checkInitialChoice(subject, unmatched, choices);
    }
    isLoading = false;
    hasHadChoices ||= choices.length > 0;
    list.show(sections);
    // Radios are named once they are connected. Before that, WebKit searches the whole tree for each named radio.
    if (isRadio) queueMicrotask(nameRadios);
  };

  const element = document.createElement('fieldset');
  element.className = 'popup-ticks';
  if (isRadio) element.setAttribute('role', 'radiogroup');
  element.append(list.element);

  return {
    element,
    isBare: true,
    isRequiredByDefault: isRadio,
    options: isRadio ? ['choices'] : ['choices', 'multiple'],
    feed: new ChoiceFeed(show, context),
    read() {
      const values = checkedChoices().map(({ value }) => value);
      if (!isRadio) return values;
      return values.length > 0 ? values[0] : null;
    },
    customError(isRequired) {
      // An answer now would drop initial values that the user has not seen yet.
      if (isLoading) return strings.loading;
      const isMissing = isRequired && checkedChoices().length === 0;
      return isMissing ? nativeValidationMessage({ type: 'radio', name: id, required: true }, strings) : '';
    },
    isDirty: () => list.rows.some(({ choice, control }) => control.checked !== pristine.has(choice)),
    focusTarget: () => list.tabStop,
  };
}

function initialValues({ type, initial }: RadioField | SelectField, context: InputContext): unknown[] {
  if (initial === undefined) return [];
  if (type === 'radio') return [initial];
  if (Array.isArray(initial)) return initial;
  if (initial === null) return [];
  warnOfValue('initial', initial, 'an array of values', context);
  return [];
}
