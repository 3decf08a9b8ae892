import { html, nothing } from 'lit/html.js';
import { isTag } from '../platform/dom/nodes.js';
import { setAttribute } from '../platform/dom/set-attribute.js';
import { pickOptions } from '../shared/check-options.js';
import { textOf } from '../shared/text.js';
import type { LabelledChoice } from '../ui/choices.js';
import type { Frame } from '../ui/frame.js';
import { readChoiceSource } from './choice-feed.js';
import type { Field } from './fields.js';
import { inputFor } from './inputs/input-for.js';
import { setAttributes, validationMessageOf, type Input, type InputContext } from './inputs/input.js';
import { lockFor } from './inputs/lock.js';
import { warnOfLostChoice } from './match-choices.js';
import { checkFieldUpdate, readCommonOptions } from './options/field-types.js';
import type { FieldEntry } from './read-fields.js';

/** One field on screen: its input, its label, its hint and its error. */
export class Control {
  readonly name: string;
  field: Field;
  error = '';
  readonly #input: Input;
  readonly #frame: Frame;
  readonly #context: InputContext;
  readonly #lock: (isLocked: boolean) => void;
  readonly #initial: unknown;
  #inputClass: string | undefined;
  /** True from an update that lost track of the user's choice, until the user chooses again. */
  #isChoiceLost = false;

  constructor(
    { name, field, subject, choiceSource }: FieldEntry,
    frame: Frame,
    owner: Pick<InputContext, 'id' | 'strings' | 'changed' | 'fail'>,
  ) {
    const type = field.type ?? 'text';
    const onChoiceLost = (choice: LabelledChoice) => this.#askAgainFor(choice);
    const classFor: InputContext['classFor'] = (role) => frame.classFor(role, '');
    const context = { ...owner, subject, language: frame.language, onChoiceLost, classFor };
    this.name = name;
    this.field = field;
    this.#frame = frame;
    this.#context = context;
    const attributes = readCommonOptions(field, context);
    this.#input = inputFor(type, field, context);
    if (choiceSource) this.#input.feed?.setChoices(choiceSource);

    const { element } = this;
    element.id = context.id;
    element.name = name;
    setAttributes(element, attributes);
    this.#lock = lockFor(element);
    this.#initial = this.value;
    // Keeps `validity` and `:invalid` up to date, as they are for native constraints.
    element.addEventListener('input', () => {
      this.#isChoiceLost = false;
      this.check();
    });
    this.#applyState();
  }

  get element(): Input['element'] {
    return this.#input.element;
  }

  get focusTarget(): HTMLElement {
    return this.#input.focusTarget?.() ?? this.element;
  }

  get value(): unknown {
    return this.#input.read();
  }

  /** Whether it holds something that the user has entered. */
  get isDirty(): boolean {
    return this.#input.isDirty?.() ?? (this.value !== this.#initial || this.element.validity.badInput);
  }

  get #isRequired(): boolean {
    return this.field.required ?? this.#input.isRequiredByDefault ?? false;
  }

  /** Returns the validation message, or `''` if the value is valid. */
  check(): string {
    const { element } = this;
    if (this.field.disabled) return '';
    if (this.#isChoiceLost) return this.#context.strings.chooseAgain;
    if (isTag(element, 'fieldset')) return this.#input.customError?.(this.#isRequired) ?? '';
    if (this.#input.customError) {
      element.setCustomValidity(''); // Cleared first, because the input may read the native `validity`.
      element.setCustomValidity(this.#input.customError(this.#isRequired));
    }
    return validationMessageOf(element, this.#context.strings);
  }

  /** Runs the field's own `validate`. Resolves with its message, or `''` if the value is valid. */
  async validate(allValues: Record<string, unknown>): Promise<string> {
    const { field, value } = this;
    const { invalid } = this.#context.strings;
    try {
      // An optional field with no answer has no value to check.
      const verdict = value === null || field.disabled ? true : await field.validate?.(value as never, allValues);
      if (verdict === true) return '';
      return verdict === false ? invalid : textOf(verdict);
    } catch (error) {
      // A check that failed without giving a reason has still not passed the value.
      return textOf(error).trim() || invalid;
    }
  }

  /** Removes the error message, unless the user still has to choose again. */
  clearError(): void {
    this.error = this.#isChoiceLost ? this.#context.strings.chooseAgain : '';
  }

  /** Applies the changes from `controller.update()` to the field's options. */
  update(changes: Readonly<Record<string, unknown>>): void {
    const { subject } = this.#context;
    const live = checkFieldUpdate(this.field, changes);
    if (changes.choices !== undefined) {
      this.#input.feed?.setChoices(readChoiceSource(changes.choices, subject, 'update({ choices })'));
    }
    if ('placeholder' in changes && live.includes('placeholder')) {
      const text = textOf(changes.placeholder);
      if (this.#input.setPlaceholder) this.#input.setPlaceholder(text);
      else this.element.setAttribute('placeholder', text);
    }
    this.field = Object.assign({ ...this.field }, pickOptions(changes, live));
    this.#applyState();
  }

  /** Renders the field. If `captionId` is given, the element with that id is its label. */
  render(isBusy: boolean, captionId?: string): unknown {
    const { element, field, error } = this;
    const { id } = this.#context;
    const isList = isTag(element, 'fieldset');
    const text = captionId ? '' : (field.label ?? this.name);
    const hintText = textOf(field.hint);
    // What is entered while the action runs would be thrown away when it succeeds.
    this.#lock(isBusy);
    this.#applyClass();
    setAttribute(element, 'aria-invalid', isList && field.type !== 'radio' ? undefined : String(error !== ''));
    setAttribute(element, 'aria-describedby', hintText ? `${id}-hint ${id}-error` : `${id}-error`);
    setAttribute(element, 'aria-labelledby', captionId ?? (isList && text ? `${id}-label` : undefined));

    const labelClass = this.#frame.classFor('label', 'popup-label');
    const view = this.#input.view ?? element;
    const hint = hintText
      ? html`<p class="popup-hint" id="${id}-hint" dir="auto" .textContent=${hintText}></p>`
      : nothing;
    const errorClass = this.#frame.classFor('error', 'popup-error');
    const alert = html`<p class=${errorClass} id="${id}-error" role="alert" dir="auto" .textContent=${error}></p>`;
    if (isList) {
      const label = text ? html`<div class=${labelClass} id="${id}-label">${text}</div>` : nothing;
      // The error goes above the list, because below a long one it would be scrolled out of view.
      return html`<div class="popup-field">${label}${alert}${view}${hint}</div>`;
    }
    if (field.type === 'checkbox') {
      return html`<div class="popup-field"><label class="popup-check">${view}${text}</label>${hint}${alert}</div>`;
    }
    const label = text ? html`<label class=${labelClass} for=${id}>${text}</label>` : nothing;
    return html`<div class="popup-field">${label}${view}${hint}${alert}</div>`;
  }

  #askAgainFor(choice: LabelledChoice): void {
    warnOfLostChoice(this.#context.subject, choice);
    this.#isChoiceLost = true;
    this.clearError();
  }

  #applyState(): void {
    const { element } = this;
    element.disabled = Boolean(this.field.disabled);
    if (!isTag(element, 'fieldset')) element.required = this.#isRequired;
    else if (this.field.type === 'radio') element.setAttribute('aria-required', String(this.#isRequired));
    this.check();
  }

  /** Sets the class only when it changes, because a library such as a date picker may have added its own classes. */
  #applyClass(): void {
    if (this.#input.isBare) return;
    const forInputs = this.#frame.classFor('input', 'popup-input');
    const className = isTag(this.element, 'select') ? this.#frame.classFor('select', forInputs) : forInputs;
    if (className !== this.#inputClass) this.element.className = className;
    this.#inputClass = className;
  }
}
