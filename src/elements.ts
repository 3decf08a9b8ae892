export { PopupError, type PopupErrorCode } from './model/errors.js';
export { PopupHost } from './elements/popup-host.js';
export type { DismissReason, LightDismissReason, PopupOutcome, PopupState } from './model/outcome.js';
export { AppPopup } from './elements/app-popup.js';
export { closestPopup } from './elements/closest-popup.js';
export type { SettingsElement } from './elements/settings-element.js';
export type { PopupEvent, PopupEventMap } from './lifecycle/events.js';
export type {
  DrawerEdge,
  LightDismiss,
  PopupAnchor,
  PopupMotion,
  PopupOptions,
  PopupPlacement,
  PopupSize,
  PopupSnapPoints,
  WhenBusy,
} from './model/options.js';
export type { PopupContent, PopupContext, Rendered } from './show/content.js';
export { definePopupElements, type PopupTagNames } from './show/define.js';
export { dismissAll, resetPopups } from './show/dismiss-all.js';
export { showPopupAsync, type PopupSource } from './show/show-popup.js';

export type { PopupHandle } from './model/control.js';
export { setPopupDefaults, type PopupClasses, type PopupDefaults } from './model/defaults.js';
export { PopupController, type PopupUpdate } from './presets/controller.js';
export { setPopupMessages } from './model/messages.js';
export type { PopupMessages } from './model/words.js';
export { askAsync, type AskButton, type AskOptions, type LabelledButton } from './presets/ask.js';
export type { PopupIcon } from './presets/icons.js';
export type { Choice, ChoiceGroup, Choices, ChoiceValue, LabelledChoice } from './presets/choices.js';
export { chooseAsync, type ChooseManyOptions, type ChooseOptions } from './presets/choose.js';
export { alertAsync, confirmAsync } from './presets/confirm.js';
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
} from './presets/fields.js';
export { formAsync, promptAsync, type PromptOptions } from './presets/form.js';
export { withLoaderAsync, type LoaderContext } from './presets/loader.js';
export type { FrameOptions, LoaderOptions, PopupMessage, PresetOptions } from './presets/options.js';

export type { MenuChoice, MenuItem, MenuOptions, MenuValue, Submenu } from './menu/items.js';
export { menuAsync } from './menu/menu.js';
export { watchContextMenu } from './menu/watch-context-menu.js';

export type { ToastDefaults, ToastOptions, ToastPlacement, ToastTaskOptions } from './toast/options.js';
export { dismissToasts, setToastDefaults, toastAsync } from './toast/toast-async.js';
export { withToastAsync } from './toast/with-toast.js';
