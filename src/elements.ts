export { PopupError, type PopupErrorCode } from './shared/errors.js';
export { PopupHost } from './core/elements/popup-host.js';
export type { DismissReason, LightDismissReason, PopupOutcome, PopupState } from './shared/outcome.js';
export { AppPopup } from './core/elements/app-popup.js';
export { closestPopup } from './core/elements/closest-popup.js';
export type { SettingsElement } from './core/elements/settings-element.js';
export type { PopupEvent, PopupEventMap } from './core/showing/events.js';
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
} from './shared/options.js';
export type { PopupContent, PopupContext, Rendered } from './shared/content.js';
export { definePopupElements, type PopupTagNames } from './core/define.js';
export { dismissAll, resetPopups } from './core/dismiss-all.js';
export { showPopupAsync, type PopupSource } from './core/show-popup.js';

export type { PopupHandle } from './shared/attach-controller.js';
export { setPopupDefaults, type PopupClasses, type PopupDefaults } from './shared/defaults.js';
export { PopupController, type PopupUpdate } from './shared/popup-controller.js';
export { setPopupMessages } from './shared/words/messages.js';
export type { PopupMessages } from './shared/words/popup-messages.js';
export { askAsync, type AskButton, type AskOptions, type LabelledButton } from './dialogs/ask.js';
export type { PopupIcon } from './ui/icons.js';
export type { Choice, ChoiceGroup, Choices, ChoiceValue, LabelledChoice } from './ui/choices.js';
export { chooseAsync, type ChooseManyOptions, type ChooseOptions } from './dialogs/choose.js';
export { alertAsync, confirmAsync } from './dialogs/confirm.js';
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
} from './fields/fields.js';
export { formAsync, promptAsync, type PromptOptions } from './dialogs/form.js';
export { withLoaderAsync, type LoaderContext } from './loader/loader.js';
export type { FrameOptions, LoaderOptions, PresetOptions } from './ui/options.js';
export type { PopupMessage } from './shared/options.js';

export type { MenuChoice, MenuItem, MenuOptions, MenuValue, Submenu } from './menu/items.js';
export { menuAsync } from './menu/menu.js';
export { watchContextMenu } from './menu/watch-context-menu.js';

export type { ToastDefaults, ToastOptions, ToastPlacement, ToastTaskOptions } from './toast/options.js';
export { dismissToasts, setToastDefaults, toastAsync } from './toast/toast-async.js';
export { withToastAsync } from './toast/with-toast.js';
