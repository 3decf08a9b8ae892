import { html, nothing } from 'lit';
import { checkOptions } from '../model/check-options.js';
import type { Words } from '../model/words.js';
import { adviceFor } from './advice.js';
import type { Field } from './fields.js';
import type { Frame } from './frame.js';
import { inputFor } from './inputs/input-for.js';
import { objectionTo, optionText, setAttributes, type Input } from './inputs/input.js';

const commonOptions = ['type', 'label', 'initial', 'required', 'autocomplete', 'validate'];

/** The options of one type of field or another. */
export const fieldOptionNames = [
  ...commonOptions,
  ...['placeholder', 'minLength', 'maxLength', 'pattern', 'min', 'max', 'step', 'choices'],
];

/** One field on screen: its input, its label and its error. */
export class Control {
  readonly name: string;
  readonly field: Field;
  error = '';
  readonly #input: Input;
  readonly #words: Words;

  /** `subject` names the field in a message to the developer. */
  constructor(name: string, field: Field, subject: string, { language, words }: Frame) {
    const type = field.type ?? 'text';
    const context = { subject, language, words };
    this.name = name;
    this.field = field;
    this.#words = words;
    this.#input = inputFor(type, field, context);

    const options = [...commonOptions, ...this.#input.options];
    checkOptions(subject, field, options, (option) =>
      fieldOptionNames.includes(option)
        ? `Its type, ${type}, takes ${options.join(', ')}.`
        : adviceFor(option, options),
    );
    const { element } = this;
    element.name = name;
    element.required = field.required ?? type === 'number';
    setAttributes(element, { autocomplete: optionText('autocomplete', field.autocomplete, context) });
    // So that `validity` and `:invalid` are true at any time, as with the browser's own constraints.
    element.addEventListener('input', () => this.check());
    this.check();
  }

  get element(): Input['element'] {
    return this.#input.element;
  }

  get value(): unknown {
    return this.#input.read();
  }

  /** Says which constraint the value breaks, or gives `''`. */
  check(): string {
    const { element } = this;
    if (this.#input.problem) {
      element.setCustomValidity(''); // The input may ask what the browser alone makes of the value.
      element.setCustomValidity(this.#input.problem());
    }
    return objectionTo(element, this.#words);
  }

  /** Draws the field. With a `captionId`, that text is its label. */
  render(id: string, isBusy: boolean, captionId?: string): unknown {
    const { element, field, error } = this;
    element.id = id;
    // What is typed while the action runs would be thrown away when it succeeds.
    element.toggleAttribute('readonly', isBusy && !element.matches('select,[type=checkbox]'));
    setAttributes(element, {
      'aria-invalid': String(error !== ''),
      'aria-describedby': `${id}-error`,
      'aria-labelledby': captionId,
    });

    const text = captionId ? '' : (field.label ?? this.name);
    const label = text ? html`<label class="popup-label" for=${id}>${text}</label>` : nothing;
    return html`<div class="popup-field">
      ${field.type === 'checkbox' ? html`<label class="popup-check">${element}${text}</label>` : html`${label}${element}`}
      <p class="popup-error" id="${id}-error" role="alert" dir="auto" .textContent=${error}></p>
    </div>`;
  }
}
