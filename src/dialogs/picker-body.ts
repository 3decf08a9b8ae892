import { html, nothing } from 'lit/html.js';
import type { ChoiceSource } from '../fields/choice-feed.js';
import { nativeValidationMessage } from '../fields/inputs/input.js';
import { readInitialValues } from '../fields/options/read-options.js';
import { CheckedChoices } from '../fields/picker/checked-choices.js';
import { Picker } from '../fields/picker/picker.js';
import { pickerStyles } from '../fields/picker/styles.js';
import { pickerMessagesIn } from '../fields/picker/words.js';
import { fieldStyles } from '../fields/styles.js';
import { setAttribute } from '../platform/dom/set-attribute.js';
import { focus } from '../platform/focus/focus.js';
import { fillIn } from '../shared/words/messages.js';
import type { ChoiceSearch, LabelledChoice } from '../ui/choices.js';
import { buttonClassFor } from '../ui/classes.js';
import type { Body, BodyContext } from './question.js';
import { checkPickerUpdate, readChooseSource, type PickerOptions } from './read-choose.js';

const subject = 'chooseAsync';

/** The body of a `chooseAsync` with search. */
export function pickerBody(
  source: ChoiceSource | ChoiceSearch,
  options: PickerOptions,
  context: BodyContext<unknown>,
  fail: (error: unknown) => void,
): Body<unknown> {
  const { frame, popup } = context;
  const id = `${frame.id}-search`;
  const strings = pickerMessagesIn(frame.language);
  const checked = options.multiple
    ? new CheckedChoices(readInitialValues({ type: 'select', initial: options.initial }, { subject }))
    : undefined;
  let isRequired = Boolean(options.required);
  let error = '';
  frame.addStyles(fieldStyles);
  frame.addStyles(pickerStyles);
  popup.container.setAttribute('data-picker', '');

  const onChange = () => {
    error = '';
    // Choices may arrive after the popup has gone.
    if (!popup.signal.aborted) context.redraw();
  };
  const onChoose = (choice: LabelledChoice) => {
    checked?.toggle(choice);
    onChange();
    if (!checked) context.answer(choice.value);
  };
  const initial = checked ? undefined : options.initial;
  const picker = new Picker({ id, strings, subject, initial, checked, onChoose, onChange, fail }, popup.signal);
  picker.setSource(source);

  const findError = () => {
    if (picker.isChoiceLost) return strings.chooseAgain;
    // An answer now would have initial values that the list may not offer.
    if (picker.isLoading) return strings.loading;
    const isMissing = isRequired && checked?.count === 0;
    return isMissing ? nativeValidationMessage({ type: 'radio', name: id, required: true }, strings) : '';
  };

  const render = () => {
    const { view } = picker;
    const { input } = view;
    const alert = picker.isChoiceLost ? strings.chooseAgain : error;
    input.className = frame.classFor('input', 'popup-input');
    input.readOnly = context.isBusy;
    view.setButtonClass(buttonClassFor(frame.classes, {}));
    view.element.toggleAttribute('data-busy', context.isBusy && !checked);
    setAttribute(input, 'aria-describedby', checked ? `${id}-count ${id}-error` : `${id}-error`);
    for (const element of [input, view.listbox.element]) {
      setAttribute(element, 'aria-labelledby', frame.captionId);
      setAttribute(element, 'aria-label', frame.captionId ? undefined : strings.search);
    }
    const countText = fillIn(strings.selectedCount, checked?.count ?? 0);
    const count = html`<p class="popup-picker-count" id="${id}-count" role="status" .textContent=${countText}></p>`;
    const errorClass = frame.classFor('error', 'popup-error');
    return html`${view.element}${checked ? count : nothing}
      <p class=${errorClass} id="${id}-error" role="alert" dir="auto" .textContent=${alert}></p>`;
  };

  const update = (changes: Readonly<Record<string, unknown>>) => {
    checkPickerUpdate(options, changes);
    if (changes.choices !== undefined) picker.setSource(readChooseSource(changes.choices, 'update({ choices })'));
    if ('required' in changes) isRequired = Boolean(changes.required);
  };

  if (!checked) return { render, update, isLabelledByMessage: true };
  return {
    render,
    update,
    isLabelledByMessage: true,
    read: () => checked.values,
    isDirty: () => checked.isDirty,
    isValid: () => findError() === '',
    check() {
      error = findError();
      context.redraw();
      if (error) focus(picker.view.input);
      return error === '';
    },
  };
}
