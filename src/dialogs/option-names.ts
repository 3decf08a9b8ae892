// The option names of the ready-made popups. They need no DOM, so the fake services can give the same warnings.

import { fieldOptionNames } from '../fields/option-names.js';
import { isObject } from '../platform/is-object.js';
import { showingOptionNames } from '../shared/check-options.js';
import { frameOptionNames } from '../ui/option-names.js';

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

const buttonOptionNames = ['affirmative', 'negative', 'destructive'];

/** The options that a question takes. For a list, that depends on whether `given` has `multiple`. */
export function questionOptionNames(name: QuestionName, given: unknown): string[] {
  const isMultiple = isObject(given) && 'multiple' in given && Boolean(given.multiple);
  const own = {
    alertAsync: ['affirmative', 'destructive'],
    confirmAsync: buttonOptionNames,
    promptAsync: [...buttonOptionNames, ...fieldOptionNames],
    askAsync: [],
    chooseAsync: ['initial', 'multiple', 'search', ...(isMultiple ? [...buttonOptionNames, 'required'] : ['negative'])],
    formAsync: [...buttonOptionNames, 'validateOn'],
  };
  return [...showingOptionNames(), ...frameOptionNames, 'action', 'requireValid', ...own[name]];
}
