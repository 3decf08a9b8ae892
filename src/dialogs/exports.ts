// The public names of the ready-made dialogs, their fields and the loader.

export { askAsync, type AskOptions } from './ask.js';
export type { AskButton, LabelledButton } from '../ui/buttons.js';
export type { PopupIcon } from '../ui/icons.js';
export type { Choice, ChoiceGroup, Choices, ChoiceSearch, ChoiceValue, LabelledChoice } from '../ui/choices.js';
export { chooseAsync, type ChooseManyOptions, type ChooseOptions } from './choose.js';
export { alertAsync, confirmAsync } from './confirm.js';
export type {
  BaseField,
  CheckboxField,
  ColorField,
  DateField,
  Field,
  FieldInputMode,
  FieldValue,
  FieldVerdict,
  FileField,
  FilesField,
  FormValues,
  NumberField,
  OneOrMany,
  RadioField,
  RangeField,
  SelectField,
  TextField,
  Unanswered,
  ValidateOn,
} from '../fields/fields.js';
export { formAsync, promptAsync, type FormOptions, type PromptOptions } from './form.js';
export { withLoaderAsync } from '../loader/loader.js';
export type { LoaderContext } from '../task/task.js';
export type { FrameOptions, PresetOptions } from '../ui/options.js';
export type { LoaderOptions } from '../loader/options.js';

export { PopupValidationError, type FieldErrors } from '../shared/validation-error.js';
