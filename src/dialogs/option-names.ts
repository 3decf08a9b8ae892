// The options of the ready-made popups. They need no DOM, so a fake service warns of what the real one does.

import { isObject } from '../platform/is-object.js';
import { showingOptionNames } from '../shared/check-options.js';

/** The functions that ask a question, each with its parameters before the options. */
export const questionParameters = {
  alertAsync: ['message'],
  confirmAsync: ['message'],
  promptAsync: ['message'],
  askAsync: ['message', 'buttons'],
  chooseAsync: ['message', 'choices'],
  formAsync: ['message', 'fields'],
};

export type QuestionName = keyof typeof questionParameters;

/** The options that every field takes. */
export const commonFieldOptionNames = [
  'type',
  'label',
  'hint',
  'initial',
  'required',
  'disabled',
  'autocomplete',
  'validate',
];

/** The options of one type of field or another. */
export const fieldOptionNames = [
  ...commonFieldOptionNames,
  ...['placeholder', 'inputMode', 'trim', 'minLength', 'maxLength', 'pattern', 'min', 'max', 'step'],
  ...['choices', 'multiple', 'accept'],
];

const frameOptionNames = ['title', 'image', 'icon', 'footnote', 'classes'];
const buttonOptionNames = ['affirmative', 'negative', 'destructive'];

/** The options that a question takes. For a list, that depends on whether `given` has `multiple`. */
export function questionOptionNames(name: QuestionName, given: unknown): string[] {
  const isMultiple = isObject(given) && 'multiple' in given && Boolean(given.multiple);
  const own = {
    alertAsync: ['affirmative', 'destructive'],
    confirmAsync: buttonOptionNames,
    promptAsync: [...buttonOptionNames, ...fieldOptionNames],
    askAsync: [],
    chooseAsync: ['initial', 'multiple', ...(isMultiple ? [...buttonOptionNames, 'required'] : ['negative'])],
    formAsync: buttonOptionNames,
  };
  return [...showingOptionNames(), ...frameOptionNames, 'action', 'requireValid', ...own[name]];
}

/** The options of a loader, but for those that chose how it began: `delay` and `region`. */
export function loaderOptionNames({ region }: { region?: unknown }): string[] {
  const outer = region ? ['signal', 'controller', 'className', 'beforeDismiss'] : showingOptionNames();
  return [...outer, ...frameOptionNames, 'message', 'negative', 'cancelable', 'minDuration'];
}

/** The options of a page that is pushed. */
export const pageOptionNames = ['heading', 'signal', 'className', 'beforeDismiss'];
