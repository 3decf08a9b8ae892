// Only the ready-made popups import this file, so other apps do not bundle it.

/** Maps SweetAlert2's option names, and names that people often guess, to our equivalent option. */
const equivalentOptions: Record<string, string> = {
  titleText: 'title',
  heading: 'title',
  imageUrl: 'image',
  iconHtml: 'icon',
  footer: 'footnote',
  showCloseButton: 'closeButton',
  timerProgressBar: 'countdown',
  buttonsStyling: 'classes',
  confirmButtonText: 'affirmative',
  confirmText: 'affirmative',
  okText: 'affirmative',
  cancelButtonText: 'negative',
  cancelText: 'negative',
  focusCancel: 'destructive',
  preConfirm: 'action',
  showLoaderOnConfirm: 'action',
  allowOutsideClick: 'lightDismiss',
  allowEscapeKey: 'lightDismiss',
  draggable: 'movable',
  timer: 'timeout',
  position: 'placement',
  width: 'size',
  background: 'color',
  customClass: 'classes',
  input: 'type',
  inputLabel: 'label',
  inputValue: 'initial',
  value: 'initial',
  default: 'initial',
  defaultValue: 'initial',
  inputPlaceholder: 'placeholder',
  inputOptions: 'choices',
  options: 'choices',
  inputAutoTrim: 'trim',
  inputValidator: 'validate',
};

const messageComesFirst = 'The message is the first argument.';
const buttonsFollowTheCall = 'alertAsync has one button, confirmAsync two, and askAsync those that you give it.';

/** Advice for the names that have no equivalent option. */
const adviceByName: Record<string, string> = {
  message: messageComesFirst,
  text: messageComesFirst,
  html: 'For rich content, give a node or a Lit template as the message.',
  buttons: 'Call askAsync(message, buttons, options).',
  showCancelButton: buttonsFollowTheCall,
  showConfirmButton: buttonsFollowTheCall,
  showDenyButton: buttonsFollowTheCall,
  denyButtonText: buttonsFollowTheCall,
  confirmButtonColor: 'Set the CSS property --popup-accent, or use "destructive".',
  input: 'To ask for a value, call promptAsync with a "type".',
  inputAttributes: 'Give promptAsync options such as "min", "maxLength" and "autocomplete".',
  toast: 'Call toastAsync(message, options).',
  didOpen: 'Listen for the "opened" event.',
  willOpen: 'Listen for the "opening" event.',
  willClose: 'Await the call, or use "beforeDismiss".',
  didClose: 'Await the call, or listen for the "closed" event.',
};

/** Whether this option name comes from another library, or is a common guess. */
export function isForeignOption(name: string): boolean {
  return Object.hasOwn(equivalentOptions, name) || Object.hasOwn(adviceByName, name);
}

/** Returns advice on what to use instead of a foreign option. `names` lists the options that the call accepts. */
export function adviceFor(name: string, names: readonly string[]): string | undefined {
  if (!isForeignOption(name)) return undefined;
  const equivalent = equivalentOptions[name];
  return equivalent && names.includes(equivalent) ? `Use "${equivalent}".` : adviceByName[name];
}
