import { delay, lifetimeWithin } from '../platform/lifetime.js';
import { describe, warn } from '../shared/errors.js';
import type { Control } from './control.js';
import type { ValidateOn } from './fields.js';

/** How long typing must pause before `validate` runs, in ms. */
const pause = 300;

export function readValidateOn(value: unknown): ValidateOn | undefined {
  if (value === undefined || value === 'input' || value === 'submit') return value;
  warn(`validateOn cannot be ${describe(value)}, so it is ignored. Give "input" or "submit".`);
  return undefined;
}

/** What is known of one field's present value. */
interface Check {
  isValid: boolean;
  /** Whether the user has changed the field. Until then, it shows no error. */
  isEdited: boolean;
  /** Aborts when the verdict that is on its way is no longer wanted. */
  latest?: AbortController;
}

interface Form {
  values(): Record<string, unknown>;
  redraw(): void;
}

/** Runs `validate` as typing pauses, for the fields that have `validateOn: 'input'`. */
export class LiveValidation {
  readonly #checks: Map<Control, Check>;
  readonly #form: Form;
  readonly #signal: AbortSignal;

  constructor(controls: Control[], form: Form, signal: AbortSignal) {
    this.#checks = new Map(controls.map((control) => [control, { isValid: true, isEdited: false }]));
    this.#form = form;
    this.#signal = signal;
  }

  /** False while a field has been refused, or its verdict is still to come. */
  get areAllValid(): boolean {
    return [...this.#checks.values()].every(({ isValid }) => isValid);
  }

  /** Starts listening to all of the form's fields, since one field's `validate` may read another's value. */
  watch(controls: Control[]): void {
    for (const control of controls) control.element.addEventListener('input', () => this.#onInput(control));
  }

  /** Finds out whether the values that the form starts with are valid, without showing any error. */
  checkInitialValues(): void {
    for (const [control, check] of this.#checks) this.#run(control, check, 0);
  }

  /** Takes the verdict of a check at confirmation in place of any that is on its way. Resolves with the same message. */
  async follow(control: Control, verdict: Promise<string>): Promise<string> {
    const check = this.#checks.get(control);
    check?.latest?.abort();
    const message = await verdict;
    if (check) check.isValid = message === '';
    return message;
  }

  #onInput(edited: Control): void {
    for (const [control, check] of this.#checks) {
      if (control === edited) check.isEdited = true;
      const readsOtherFields = (control.field.validate?.length ?? 0) > 1;
      if (control === edited || readsOtherFields) this.#run(control, check, pause);
    }
  }

  #run(control: Control, check: Check, wait: number): void {
    check.latest?.abort();
    check.isValid = !control.field.validate;
    if (check.isValid) return;
    check.latest = lifetimeWithin(this.#signal);
    const { signal } = check.latest;
    const validate = async () => {
      // As at confirmation, `validate` only sees a value that meets the field's constraints.
      if (control.check() !== '') return;
      const message = await control.validate(this.#form.values());
      if (signal.aborted) return;
      check.isValid = message === '';
      if (check.isEdited) control.error = message;
      this.#form.redraw();
    };
    delay(wait, () => void validate(), signal);
  }
}
