import { checkInitialChoice, successorsIn, type LabelledChoice, type Section } from '../../ui/choices.js';
import { ChoiceFeed } from '../choice-feed.js';
import { ChoiceList } from '../choice-list.js';
import type { RadioField, SelectField } from '../fields.js';
import { createInput, objectionToState, warnOfValue, type Input, type InputContext } from './input.js';

/**
 * Radios, which give one value, or checkboxes, which give an array in the list's order. A native `<select multiple>`
 * would lose every choice to one click without Ctrl.
 */
export function tickedInput(field: RadioField | SelectField, context: InputContext): Input {
  const { id, words, subject } = context;
  const isRadio = field.type === 'radio';
  const initial = new Set(initialValues(field, context));
  /** The choices that the next rows start ticked on. */
  let toTick = new Set<LabelledChoice | undefined>();
  /** The first choices are ticked by `initial`, and later ones by what was ticked before. */
  let hasHadChoices = false;
  let isLoading = true;
  let untouched = new Set<LabelledChoice | undefined>();

  const list = new ChoiceList({
    id,
    words,
    hasNativeKeys: isRadio,
    makeRow(choice) {
      const control = createInput(isRadio ? 'radio' : 'checkbox');
      if (toTick.has(choice)) control.checked = true;
      const row = document.createElement('label');
      row.append(control);
      return { control, row };
    },
    isStart: ({ control }) => control.checked,
  });
  const ticked = () => list.rows.filter(({ control }) => control.checked).map(({ choice }) => choice);

  const nameRadios = () => {
    for (const { control } of list.rows) control.name = id;
  };

  const show = (sections: Section[]) => {
    const choices = sections.flatMap((section) => section.choices);
    if (hasHadChoices) {
      const placeOf = successorsIn(choices);
      toTick = new Set(ticked().map((choice) => choices[placeOf(choice)]));
      untouched = new Set([...untouched].map((choice) => choice && choices[placeOf(choice)]));
    } else {
      toTick = new Set(choices.filter(({ value }) => initial.has(value)));
      untouched = toTick;
      const found = new Set([...toTick].map((choice) => choice?.value));
      const stray = [...initial].find((value) => !found.has(value));
      if (choices.length > 0) checkInitialChoice(subject, stray, choices);
    }
    isLoading = false;
    hasHadChoices ||= choices.length > 0;
    list.show(sections);
    // Not before they are in the page. Outside one, WebKit searches the whole tree for each named radio.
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
      const values = ticked().map(({ value }) => value);
      if (!isRadio) return values;
      return values.length > 0 ? values[0] : null;
    },
    problem(isRequired) {
      // An answer now would drop initial values that the user has not seen yet.
      if (isLoading) return words.loading;
      const isMissing = isRequired && ticked().length === 0;
      return isMissing ? objectionToState({ type: 'radio', name: id, required: true }, words) : '';
    },
    isDirty: () => list.rows.some(({ choice, control }) => control.checked !== untouched.has(choice)),
    focusTarget: () => list.stop,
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
