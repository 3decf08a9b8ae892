import { isObject } from '../../platform/is-object.js';
import { describe, PopupError, warn } from '../../shared/errors.js';
import { textOf } from '../../shared/text.js';
import type { LabelledChoice } from '../../ui/choices.js';
import type { ChoiceFeed } from '../choice-feed.js';
import type { FieldMessages } from '../words.js';

export type NativeField = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** What one kind of field puts on screen. */
export interface Input {
  /** Made once and never re-rendered, so that nothing can disturb what is being typed. */
  readonly element: NativeField | HTMLFieldSetElement;
  /** The element to render, if `element` has a wrapper. */
  readonly view?: HTMLElement;
  /** True if it does not look like a text box, so `classes.input` is not applied. */
  readonly isBare?: boolean;
  /** True if an empty field would have no value of its type, as with a number. */
  readonly isRequiredByDefault?: boolean;
  /** Receives the choices, for an input that has any. */
  readonly feed?: ChoiceFeed;
  /** The options that it uses, beside those of every field. */
  readonly options: readonly string[];
  read(): unknown;
  /** Returns the message for an error that native validation does not detect, or `''`. */
  customError?(isRequired: boolean): string;
  /** Whether the user has changed it, where comparing values would not tell. */
  isDirty?(): boolean;
  /** What takes focus, if not the element. */
  focusTarget?(): HTMLElement;
  setPlaceholder?(text: string): void;
}

/** What an input needs to know about its field and its popup. */
export interface InputContext {
  /** Names the field in a message to the developer. */
  readonly subject: string;
  readonly language: string;
  readonly strings: FieldMessages;
  /** Unique in the page. */
  readonly id: string;
  /** Call this when the input changes without user input, as when its choices arrive. */
  readonly changed: () => void;
  /** Call this when new choices leave it unknown which of them the user had chosen. */
  readonly onChoiceLost: (choice: LabelledChoice) => void;
  /** Ends the popup, and rejects the call. */
  readonly fail: (error: unknown) => void;
}

export function createInput(type: string): HTMLInputElement {
  const input = document.createElement('input');
  input.setAttribute('type', type);
  return input;
}

/** An option as text, or `undefined` if it is not given. */
export function optionText(option: string, value: unknown, { subject }: InputContext): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (!isObject(value)) return textOf(value);
  // As text, a RegExp or a Date would be no constraint or value at all.
  throw new PopupError(
    'bad-source',
    `${subject} has an object as its ${option}. Give a number, or text such as "[0-9]+" or "2030-12-31".`,
  );
}

/** Reads an option as a number. If it is not a number or fails `test`, warns and returns `undefined`. */
export function optionNumber(
  option: string,
  value: unknown,
  context: InputContext,
  { expected, test }: { expected: string; test: (value: number) => boolean } = {
    expected: 'a number',
    test: Number.isFinite,
  },
): number | undefined {
  const text = optionText(option, value, context)?.trim();
  if (!text) return undefined;
  if (test(Number(text))) return Number(text);
  warnOfValue(option, value, expected, context);
  return undefined;
}

/** The `step` option as an attribute's value. */
export function optionStep(value: unknown, context: InputContext): number | 'any' | undefined {
  if (value === 'any') return value;
  return optionNumber('step', value, context, { expected: 'a number above 0', test: (step) => step > 0 });
}

export function warnOfValue(option: string, value: unknown, expected: string, { subject }: InputContext): void {
  warn(`${subject} cannot use ${describe(value)} as its ${option}. Give ${expected}.`);
}

/** Sets the attributes that have a value. */
export function setAttributes(element: Element, values: Record<string, string | number | undefined>): void {
  for (const [name, value] of Object.entries(values)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
}

/** Returns the element's `validationMessage`, or `''` if it is valid. */
export function validationMessageOf(element: NativeField, strings: FieldMessages): string {
  // jsdom and happy-dom implement `validity`, but leave `validationMessage` empty.
  return element.validity.valid ? '' : element.validationMessage || strings.invalid;
}

/**
 * Returns the browser's validation message for an input in this state, so that our own checks can reuse its wording.
 */
export function nativeValidationMessage(
  state: { type?: string; name?: string; required?: boolean; pattern?: string; value?: string },
  strings: FieldMessages,
): string {
  return validationMessageOf(Object.assign(document.createElement('input'), state), strings);
}
