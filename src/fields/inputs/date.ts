import { rootElement } from '../../platform/document.js';
import { fillIn } from '../../shared/words/messages.js';
import type { DateField } from '../fields.js';
import { readMonth, readWeek } from '../options/periods.js';
import { readDateOptions } from '../options/read-options.js';
import { createInput, nativeValidationMessage, setAttributes, type Input, type InputContext } from './input.js';

/** Desktop Firefox and Safari show these as plain text, and check nothing. */
const periods = {
  week: { read: readWeek, example: '2030-W09' },
  month: { read: readMonth, example: '2030-09' },
};

/** A `week` input that is narrower than this, in px, has no room for any digits. */
const blankWidth = 16;
let drawsNoWeek: boolean | undefined;

/** WebKitGTK accepts `type="week"`, but draws nothing in it and takes no keys. Only its width gives that away. */
function isWeekInputBlank(): boolean {
  if (drawsNoWeek !== undefined) return drawsNoWeek;
  const probe = Object.assign(createInput('week'), { value: periods.week.example });
  probe.style.cssText = 'all: revert !important; position: fixed !important; padding: 0 !important';
  rootElement().append(probe);
  drawsNoWeek = probe.offsetHeight > 0 && probe.clientWidth < blankWidth;
  probe.remove();
  return drawsNoWeek;
}

/** A field that gives a date, a time or both, a week or a month, in the form of HTML; or `''`. */
export function dateInput(field: DateField, context: InputContext): Input {
  const { type } = field;
  const { strings } = context;
  const period = type === 'week' || type === 'month' ? periods[type] : undefined;
  const { min, max, step, initial } = readDateOptions(field, context);
  const element = createInput(type === 'week' && isWeekInputBlank() ? 'text' : type);
  setAttributes(element, { min, max, step });
  element.value = initial ?? '';
  // The default step is a minute, which would refuse the caller's own seconds.
  if (step === undefined && element.validity.stepMismatch) element.step = 'any';
  if (!period) return { element, read: () => element.value };
  if (element.type === type) return { element, read: () => element.value };

  setAttributes(element, { placeholder: period.example, dir: 'ltr', spellcheck: 'false' });
  const read = () => period.read(element.value) ?? element.value.trim();
  const customError = (required: boolean) => {
    if (read() === '') return nativeValidationMessage({ required }, strings);
    const value = period.read(element.value);
    if (!value) return fillIn(strings.wrongFormat, period.example);
    if (min && value < min) return fillIn(strings.tooEarly, min);
    return max && value > max ? fillIn(strings.tooLate, max) : '';
  };
  return { element, read, customError };
}
