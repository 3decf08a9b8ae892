import { isObject } from '../platform/is-object.js';
import { checkOptions } from '../shared/check-options.js';
import { describe, warn } from '../shared/errors.js';
import type { PopupMessage } from '../shared/options.js';
import { adviceFor, isForeignOption } from '../ui/advice.js';
import { questionOptionNames, questionParameters, type QuestionName } from './option-names.js';

/** The raw arguments of a call to a ready-made popup. */
interface Call<Options> {
  name: QuestionName;
  message: PopupMessage;
  options: Options | undefined;
  /** The arguments after the last parameter. */
  surplus: unknown[];
}

/** A call's arguments after they have been checked and normalised. */
export interface ParsedCall<Options> {
  message: PopupMessage;
  options: Partial<Options>;
  /** The keys that `controller.update()` accepts: the options, and the parameters that can change. */
  names: readonly string[];
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value) || Object.getPrototypeOf(value) !== Object.prototype) return false;
  const isTemplate = 'strings' in value && 'values' in value;
  return !isTemplate;
}

/**
 * Whether an object passed as the message is really options, rather than data such as a server's `{ message, code }`.
 */
function looksLikeOptions(given: Record<string, unknown>, names: readonly string[]): boolean {
  const keys = Object.keys(given);
  if ('title' in given && 'message' in given) return true;
  const hasText = 'title' in given || (keys.length > 1 && ('message' in given || 'text' in given));
  return hasText && keys.every((key) => names.includes(key) || isForeignOption(key));
}

/** Treats a string passed as the options as the title, as native message box APIs do. */
export function titleOrOptions<Options>(given: Options | string): Options | { title: string } {
  if (typeof given !== 'string') return given;
  warn(`${describe(given)} stands where the options belong, and is taken for the title. Give { title }.`);
  return { title: given };
}

/** Finds a call's message and options, even if they are in the wrong position, and warns about anything unusable. */
export function readCall<Options extends object>(call: Call<Options>): ParsedCall<Options> {
  const { name, surplus } = call;
  const parameters = questionParameters[name];
  const names = questionOptionNames(name, call.options);
  const rightCall = `Call ${name}(${parameters.join(', ')}, { title, ... }).`;
  const options: Partial<Options> = {};
  const take = (given: unknown) => {
    checkOptions(name, given, names, (option) => adviceFor(option, names));
    if (isObject(given)) Object.assign(options, given);
  };

  let { message } = call;
  const first: unknown = message;
  if (isPlainObject(first) && looksLikeOptions(first, names)) {
    warn(`${name} was given its options in place of the message. ${rightCall}`);
    const { message: own, text, ...rest } = first;
    message = (own ?? text ?? '') as PopupMessage;
    take(rest);
  }
  take(titleOrOptions(call.options));
  for (const extra of surplus) {
    if (isPlainObject(extra)) {
      warn(`${name} was given options after its last argument. ${rightCall}`);
      take(extra);
    } else if (extra !== undefined) {
      warn(`${name} ignores the argument ${describe(extra)}. ${rightCall}`);
    }
  }
  const changeable = parameters.filter((parameter) => parameter !== 'fields');
  return { message, options, names: [...names, ...changeable] };
}
