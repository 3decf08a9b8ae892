import type { FieldOfType, FieldType } from '../options/field-types.js';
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

/** To add a type of field, add a file to this folder, a line here and in `options/field-types.ts`, and a member to the `Field` union. */
const makers: { [Type in FieldType]: (field: FieldOfType[Type], context: InputContext) => Input } = {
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
export function inputFor<Type extends FieldType>(type: Type, field: FieldOfType[Type], context: InputContext): Input {
  return makers[type](field, context);
}
