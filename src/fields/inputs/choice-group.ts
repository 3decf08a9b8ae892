import type { LabelledChoice, Section } from '../../ui/choices.js';
import { ChoiceFeed } from '../choice-feed.js';
import { ChoiceList } from '../choice-list.js';
import type { RadioField, SelectField } from '../fields.js';
import { checkInitialValues, readInitialValues } from '../options/read-options.js';
import { createInput, nativeValidationMessage, type Input, type InputContext } from './input.js';

/**
 * Radios, which give one value, or checkboxes, which give an array in the list's order. A native `<select multiple>`
 * would lose every choice to one click without Ctrl.
 */
export function choiceGroupInput(field: RadioField | SelectField, context: InputContext): Input {
  const { id, strings } = context;
  const isRadio = field.type === 'radio';
  const controlClass = context.classFor(isRadio ? 'radio' : 'checkbox');
  const initial = new Set(readInitialValues(field, context));
  /** The choices that were checked before the rows changed. */
  let checked: LabelledChoice[] = [];
  /** `initial` decides what is checked in the first list. Later lists keep what was checked before. */
  let hasHadChoices = false;
  let isLoading = true;
  let pristine = new Set<LabelledChoice | undefined>();

  const list: ChoiceList<HTMLInputElement> = new ChoiceList({
    id,
    strings,
    rowClass: context.classFor('choice'),
    hasNativeKeys: isRadio,
    makeRow() {
      const control = createInput(isRadio ? 'radio' : 'checkbox');
      if (controlClass) control.className = controlClass;
      const row = document.createElement('label');
      row.append(control);
      return { control, row };
    },
    onRows(matches) {
      const toCheck = hasHadChoices ? new Set(checked.map((choice) => matches.find(choice))) : pristine;
      for (const { choice, control } of list.rows) if (toCheck.has(choice)) control.checked = true;
      if (!hasHadChoices) return;
      pristine = new Set([...pristine].map((choice) => matches.find(choice)));
      const lost = checked.find((choice) => matches.isAmbiguous(choice));
      if (lost) context.onChoiceLost(lost);
    },
    isStart: ({ control }) => control.checked,
  });
  const checkedChoices = () => list.rows.filter(({ control }) => control.checked).map(({ choice }) => choice);

  const nameRadios = () => {
    for (const { control } of list.rows) control.name = id;
  };

  const show = (sections: Section[]) => {
    const choices = sections.flatMap((section) => section.choices);
    checked = checkedChoices();
    if (!hasHadChoices) {
      pristine = new Set(choices.filter(({ value }) => initial.has(value)));
      checkInitialValues(initial, choices, context);
    }
    isLoading = false;
    list.show(sections);
    hasHadChoices ||= choices.length > 0;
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
