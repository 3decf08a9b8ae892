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
  'validateOn',
];

/** The options of one type of field or another. */
export const fieldOptionNames = [
  ...commonFieldOptionNames,
  ...['placeholder', 'inputMode', 'trim', 'minLength', 'maxLength', 'pattern', 'min', 'max', 'step'],
  ...['choices', 'multiple', 'accept'],
];
