// Only the ready-made popups import this, so an app without them does not carry it.

/** Our option for each of SweetAlert2's, and for the names that people guess. */
const counterparts: Record<string, string> = {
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

/** What to do where no option takes a name's place. */
const otherWays: Record<string, string> = {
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

/** Whether this is a name that people bring from elsewhere. */
export function isForeignOption(name: string): boolean {
  return Object.hasOwn(counterparts, name) || Object.hasOwn(otherWays, name);
}

/** What to write in place of such a name, in a call that takes the options `names`. */
export function adviceFor(name: string, names: readonly string[]): string | undefined {
  if (!isForeignOption(name)) return undefined;
  const counterpart = counterparts[name];
  return counterpart && names.includes(counterpart) ? `Use "${counterpart}".` : otherWays[name];
}
