import { isObject } from '../platform/is-object.js';
import { checkOptions } from '../shared/check-options.js';
import { describe, warn } from '../shared/errors.js';
import type { PopupMessage } from '../shared/options.js';
import { adviceFor, isForeignOption } from '../ui/advice.js';
import { questionOptionNames, questionParameters, type QuestionName } from './option-names.js';

/** A call to a ready-made popup, as it came. */
interface Call<Options> {
  name: QuestionName;
  message: PopupMessage;
  options: Options | undefined;
  /** The arguments after the last parameter. */
  surplus: unknown[];
}

/** A call as it has been read. */
export interface ReadCall<Options> {
  message: PopupMessage;
  options: Partial<Options>;
  /** What a controller's update may name: the options, and the parameters that can change. */
  names: readonly string[];
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value) || Object.getPrototypeOf(value) !== Object.prototype) return false;
  const isTemplate = 'strings' in value && 'values' in value;
  return !isTemplate;
}

/** Tells options in the message's place from data to show, such as a server's `{ message, code }`. */
function looksLikeOptions(given: Record<string, unknown>, names: readonly string[]): boolean {
  const keys = Object.keys(given);
  if ('title' in given && 'message' in given) return true;
  const hasWords = 'title' in given || (keys.length > 1 && ('message' in given || 'text' in given));
  return hasWords && keys.every((key) => names.includes(key) || isForeignOption(key));
}

/** Takes text in the options' place for the title, as a message box does. */
export function titleOrOptions<Options>(given: Options | string): Options | { title: string } {
  if (typeof given !== 'string') return given;
  warn(`${describe(given)} stands where the options belong, and is taken for the title. Give { title }.`);
  return { title: given };
}

/** The message and the options of a call, wherever the caller put them. Whatever cannot be used gets a warning. */
export function readCall<Options extends object>(call: Call<Options>): ReadCall<Options> {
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
