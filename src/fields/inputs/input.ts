import type { LabelledChoice } from '../../ui/choices.js';
import type { ChoiceFeed } from '../choice-feed.js';
import type { OptionContext } from '../options/option-values.js';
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
export interface InputContext extends OptionContext {
  /** Returns the app's classes for a role, or `''` if it has none. */
  classFor(role: 'checkbox' | 'radio' | 'choice'): string;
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
