import { byDefault } from '../../dom/default-action.js';
import { capture, listen } from '../../dom/listen.js';
import { matches } from '../../dom/nodes.js';
import { findById } from '../../dom/tree.js';
import { popupAround } from '../popup-around.js';

/** A click on a control that gives a command, by `data-popup-<name>` or by the platform's `command="--<name>"`. */
export interface Command {
  control: HTMLElement;
  /** The data attribute's value, or else the button's. */
  value: string;
  /** The id in `commandfor`, or else the data attribute's value. */
  id: string;
  /** What `commandfor` names, if that is how the command was given. */
  target: Element | null | undefined;
}

/** Runs `action` as the default action of a click, if the click gives the command `name`. Call it while capturing. */
export function onCommand(event: Event, name: string, action: (command: Command) => void): void {
  const attribute = `data-popup-${name}`;
  const path = event.composedPath();
  // A control around a popup, such as a card that opens it, is not pressed by clicks in the popup.
  const control = path.find((node) => matches(node, `[${attribute}],[command="--${name}"],dialog`)) as
    (HTMLButtonElement & { commandForElement?: Element | null }) | undefined;
  if (!control || matches(control, 'dialog,:disabled,[aria-disabled=true]')) return;

  byDefault(event, () => {
    // A button with no type would also submit the form around it, and a link to "#" would scroll.
    const isInDialogForm = control.form?.getAttribute('method')?.toLowerCase() === 'dialog';
    const idle = `button${isInDialogForm ? '' : ':not([type=submit])'},a${name === 'show' ? '' : '[href="#"]'}`;
    if (control.matches(idle)) event.preventDefault();

    const value = control.getAttribute(attribute);
    const id = value ?? control.getAttribute('commandfor') ?? '';
    // Safari before 26.2 has no `commandForElement`.
    const target = value === null ? (control.commandForElement ?? findById(id, control)) : undefined;
    action({ control, value: value ?? control.value, id, target });
  });
}

/** Calls `answer` when a control that dismisses this popup is pressed. */
export function watchDismissControls(popup: Element, answer: (result?: string) => void, signal: AbortSignal): void {
  const onDismiss = ({ control, value, target = popupAround(control) }: Command) => {
    if (target === popup) answer(value || undefined);
  };
  listen(popup, 'click', (event) => onCommand(event, 'dismiss', onDismiss), signal, capture);
}
