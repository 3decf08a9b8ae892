import { html, nothing } from 'lit';
import { describe, PopupError } from '../model/errors.js';
import { isObject } from '../util/is-object.js';
import { readChoices, type LabelledChoice } from './choices.js';
import type { Field } from './fields.js';
import { textOf } from './text.js';

const types = ['text', 'multiline', 'password', 'email', 'tel', 'url', 'number', 'date', 'checkbox', 'select'];
const otherTags: Record<string, string> = { select: 'select', multiline: 'textarea' };
const attributes = ['autocomplete', 'placeholder', 'minLength', 'maxLength', 'pattern', 'min', 'max', 'step'];

/** One field on screen: its native control, its label and its error. */
export class Control {
  /** Made once and never re-rendered, so that nothing can disturb what is being typed. */
  readonly element: HTMLInputElement;
  readonly name: string;
  readonly field: Field;
  error = '';
  readonly #choices: LabelledChoice[] = [];

  constructor(name: string, field: Field) {
    const type = field.type ?? 'text';
    if (!types.includes(type)) {
      throw new PopupError(
        'bad-source',
        `The field "${name}" cannot be of type ${describe(type)}. Use one of ${types.join(', ')}.`,
      );
    }
    this.name = name;
    this.field = field;
    const tag = otherTags[type] ?? 'input';
    const element = document.createElement(tag) as HTMLInputElement;
    this.element = element;
    const given: Record<string, unknown> = { step: type === 'number' ? 'any' : undefined, ...field };
    if (tag === 'input') element.type = type;
    if (tag === 'textarea') element.setAttribute('rows', '4');
    // As text, a RegExp or a Date would be no constraint or value at all, and nobody would be told.
    const read = (key: string) => {
      if (!isObject(given[key])) return textOf(given[key]);
      throw new PopupError(
        'bad-source',
        `The ${key} of the field "${name}" is an object. Give a number, or text such as "[0-9]+" or "2030-12-31".`,
      );
    };
    for (const key of attributes) {
      if (given[key] !== undefined && given[key] !== null) element.setAttribute(key, read(key));
    }
    Object.assign(element, { name, required: field.required ?? type === 'number' });
    if (type !== 'checkbox') element.className = 'popup-input';

    if (field.type === 'select') {
      this.#choices = readChoices(field.choices);
      for (const { label, value, disabled = false } of this.#choices) {
        const option = document.createElement('option');
        // The answer is found by position. This value is for autofill, and so that `required` refuses ''.
        const text = isObject(value) ? label : value;
        element.append(Object.assign(option, { textContent: textOf(label), value: textOf(text), disabled }));
        if (value === field.initial) option.selected = true;
      }
    } else if (field.type === 'checkbox') {
      element.checked = Boolean(field.initial);
    } else {
      element.value = read('initial');
    }
  }

  get value(): unknown {
    const { element, field } = this;
    if (field.type === 'select') return this.#choices[(element as unknown as HTMLSelectElement).selectedIndex]?.value;
    if (field.type === 'number') return element.value ? Number(element.value) : null;
    return field.type === 'checkbox' ? element.checked : element.value;
  }

  /** Draws the field. With a `captionId`, that text is its label. */
  render(id: string, isBusy: boolean, captionId?: unknown): unknown {
    const { element, field, error } = this;
    element.id = id;
    // What is typed while the action runs would be thrown away when it succeeds.
    element.toggleAttribute('readonly', isBusy && !element.matches('select,[type=checkbox]'));
    element.setAttribute('aria-invalid', String(error !== ''));
    element.setAttribute('aria-describedby', `${id}-error`);
    if (typeof captionId === 'string') element.setAttribute('aria-labelledby', captionId);

    const text = typeof captionId === 'string' ? '' : (field.label ?? this.name);
    const label = text ? html`<label class="popup-label" for=${id}>${text}</label>` : nothing;
    return html`<div class="popup-field">
      ${field.type === 'checkbox' ? html`<label class="popup-check">${element}${text}</label>` : html`${label}${element}`}
      <p class="popup-error" id="${id}-error" role="alert" dir="auto" .textContent=${error}></p>
    </div>`;
  }
}
