import { isElement, isTag, matches } from '../../platform/dom/nodes.js';
import { ancestors, findById } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { afterHandlers } from '../../platform/events/default-action.js';
import { capture, listen } from '../../platform/events/listen.js';
import { isOverlay } from '../../shared/layers.js';
import { looksLikePopup } from '../../shared/popup-around.js';

/**
 * A click on a control that gives a command, by `data-popup-<name>` or by the platform's `command` and `commandfor`.
 */
export interface Command {
  control: HTMLElement;
  /** As in the `command` attribute. For a data attribute, its name after `--`. */
  name: string;
  /** The data attribute's value, or else the button's. */
  value: string;
  /** The id in `commandfor`, or else the data attribute's value. */
  id: string;
  /** What `commandfor` names, if that is how the command was given. */
  target: Element | null | undefined;
}

/** The built-in `command` values for a `<dialog>`, by the equivalent command of ours. */
const platformCommands: Record<string, string[]> = { show: ['show-modal'], dismiss: ['request-close', 'close'] };

/** The command that a click gives, if it is of this kind. */
export function commandOf(event: Event, kind: 'show' | 'dismiss' | 'push' | 'pop'): Command | undefined {
  const attribute = `data-popup-${kind}`;
  const builtIn = (platformCommands[kind] ?? []).map((name) => `button[commandfor][command="${name}" i]`);
  // A control around a popup, such as a card that opens it, is not pressed by clicks in the popup.
  const selector = [`[${attribute}]`, `[command="--${kind}"]`, ...builtIn, 'dialog'].join();
  const control: (HTMLElement & Partial<HTMLButtonElement>) | undefined = event
    .composedPath()
    .filter(isElement)
    .find((element) => matches(element, selector));
  if (!control || matches(control, 'dialog,:disabled,[aria-disabled=true]')) return undefined;

  const data = unmasked(control).getAttribute(attribute);
  if (data !== null) return { control, name: `--${kind}`, value: data, id: data, target: undefined };
  const id = control.getAttribute('commandfor') ?? '';
  const name = control.getAttribute('command')?.toLowerCase() ?? '';
  // Browsers do not run built-in commands from a button that submits or resets a form.
  if (name !== `--${kind}` && control.form && matches(control, '[type=submit],[type=reset]')) return undefined;
  // Safari before 26.2 has no `commandForElement`.
  return { control, name, value: control.value ?? '', id, target: control.commandForElement ?? findById(id, control) };
}

/** Whether the click has a default action, such as following a link, that the command should replace. */
function replacesDefaultAction({ control, name }: Command): boolean {
  if (isTag(control, 'a')) return name === '--show' || control.getAttribute('href') === '#';
  if (!isTag(control, 'button') || control.type === 'reset') return false;
  // A button still submits its form only if it has an explicit `type="submit"` and the form's method is not `dialog`.
  const submits = control.form && !matches(control.form, '[method=dialog i]') && matches(control, '[type=submit]');
  return !submits;
}

/** Fires the `command` event as the browser would. Returns false if a listener prevents it. */
function dispatchCommandEvent({ control: source, name: command, target }: Command): boolean {
  const init = { cancelable: true, command, source };
  const event =
    typeof globalThis.CommandEvent === 'function'
      ? new globalThis.CommandEvent('command', init)
      : Object.assign(new CustomEvent('command', init), { command, source });
  return target?.dispatchEvent(event) ?? true;
}

/** Runs `action` as the default action of the click that gives a command. Call it in the capture phase. */
export function runCommand(event: Event, command: Command, action: () => void): void {
  // A router prevents a link's click in order to navigate by itself, so that must not cancel the dismissal.
  const isDismissingLink = command.name === '--dismiss' && matches(command.control, 'a[href]:not([href="#"])');
  afterHandlers(event, (isPrevented) => {
    if (isPrevented && !isDismissingLink) return;
    if (replacesDefaultAction(command)) event.preventDefault();
    if (dispatchCommandEvent(command)) action();
  });
}

/** An overlay is inside a modal popup only to stay usable, so its controls do not answer that popup. */
function isPopupOrOverlay(element: Element): boolean {
  return looksLikePopup(element) || isOverlay(element);
}

/** Calls `dismiss` when a control that answers this popup is pressed, or `close` for one that allows no veto. */
export function watchDismissControls(
  popup: Element,
  dismiss: (result?: string) => void,
  close: (result?: string) => void,
  signal: AbortSignal,
): void {
  const onClick = (event: Event) => {
    const command = commandOf(event, 'dismiss');
    if (!command) return;
    const { control, name, value, target = ancestors(control).find(isPopupOrOverlay) } = command;
    const end = name === 'close' ? close : dismiss;
    if (target === popup) runCommand(event, command, () => end(value || undefined));
  };
  // `commandfor` can name the popup from anywhere: from a guest, or from a button that a script clicks.
  const onClickOutside = (event: Event) => {
    if (!event.composedPath().includes(popup) && commandOf(event, 'dismiss')?.target) onClick(event);
  };
  listen(popup, 'click', onClick, signal, capture);
  listen(window, 'click', onClickOutside, signal, capture);
}
