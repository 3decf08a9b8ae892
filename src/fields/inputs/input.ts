import { isObject } from '../../platform/is-object.js';
import { describe, PopupError, warn } from '../../shared/errors.js';
import { textOf } from '../../shared/text.js';
import type { ChoiceFeed } from '../choice-feed.js';
import type { FieldMessages } from '../words.js';

export type NativeField = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** What one kind of field puts on screen. */
export interface Input {
  /** Made once and never re-rendered, so that nothing can disturb what is being typed. */
  readonly element: NativeField | HTMLFieldSetElement;
  /** What is drawn, if that is more than the element. */
  readonly view?: HTMLElement;
  /** It is not drawn as a box, so `classes.input` does not suit it. */
  readonly isBare?: boolean;
  /** With no answer it has no value of its type to give. */
  readonly isRequiredByDefault?: boolean;
  /** Takes its choices, if it has any. */
  readonly feed?: ChoiceFeed;
  /** The options that it uses, beside those of every field. */
  readonly options: readonly string[];
  read(): unknown;
  /** What is wrong that the browser does not see by itself, or `''`. */
  problem?(isRequired: boolean): string;
  /** Whether the user has changed it, where comparing values would not tell. */
  isDirty?(): boolean;
  /** What takes focus, if not the element. */
  focusTarget?(): HTMLElement;
  setPlaceholder?(text: string): void;
}

/** What an input is told of its field and its popup. */
export interface InputContext {
  /** Names the field in a message to the developer. */
  readonly subject: string;
  readonly language: string;
  readonly words: FieldMessages;
  /** Unique in the page. */
  readonly id: string;
  /** Says that the input has changed by itself, as when its choices arrive. */
  readonly changed: () => void;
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

/** An option as a number. One that is no number, or that fails `test`, gets a warning and gives `undefined`. */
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

/** The browser's own objection to an input, or `''`. */
export function objectionTo(element: NativeField, words: FieldMessages): string {
  // jsdom and happy-dom know whether a value is valid, but have no words for it.
  return element.validity.valid ? '' : element.validationMessage || words.invalid;
}

/** What the browser would say of an input in this state. It lends its words to the checks that we make ourselves. */
export function objectionToState(
  state: { type?: string; name?: string; required?: boolean; pattern?: string; value?: string },
  words: FieldMessages,
): string {
  return objectionTo(Object.assign(document.createElement('input'), state), words);
}
