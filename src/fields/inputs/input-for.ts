import { describe, PopupError } from '../../shared/errors.js';
import type { Field } from '../fields.js';
import { checkboxInput } from './checkbox.js';
import { choiceGroupInput } from './choice-group.js';
import { colorInput } from './color.js';
import { dateInput } from './date.js';
import { fileInput } from './file.js';
import type { Input, InputContext } from './input.js';
import { numberInput } from './number.js';
import { rangeInput } from './range.js';
import { selectInput } from './select.js';
import { textInput } from './text.js';

type FieldType = NonNullable<Field['type']>;

type OfType<F extends Field, Type> = F extends unknown ? (Type extends F['type'] ? F : never) : never;

/** The field of each type. */
type Fields = { [Type in FieldType]: OfType<Field, Type> };

/** To add a type of field, add a file to this folder, a line here, and a member to the `Field` union. */
const makers: { [Type in FieldType]: (field: Fields[Type], context: InputContext) => Input } = {
  text: textInput,
  multiline: textInput,
  password: textInput,
  email: textInput,
  tel: textInput,
  url: textInput,
  search: textInput,
  number: numberInput,
  range: rangeInput,
  date: dateInput,
  time: dateInput,
  'datetime-local': dateInput,
  week: dateInput,
  month: dateInput,
  color: colorInput,
  file: fileInput,
  checkbox: checkboxInput,
  radio: choiceGroupInput,
  select: (field, context) => (field.multiple ? choiceGroupInput(field, context) : selectInput(field, context)),
};

/** Makes the input for a field of this type. */
export function inputFor<Type extends FieldType>(type: Type, field: Fields[Type], context: InputContext): Input {
  if (Object.hasOwn(makers, type)) return makers[type](field, context);
  throw new PopupError(
    'bad-source',
    `${context.subject} cannot be of type ${describe(type)}. Use one of ${Object.keys(makers).join(', ')}.`,
  );
}
