import { nothing, type ElementPart } from 'lit';
import { AsyncDirective, directive, type DirectiveResult } from 'lit/async-directive.js';
import { wrongUse } from '../mvvm/checks.js';
import type { SafeCommand } from '../mvvm/safe-command.js';
import { isElement } from '../platform/dom/nodes.js';
import { isObject } from '../platform/is-object.js';

const isCommand = (value: unknown) => isObject(value) && 'execute' in value;

/**
 * Makes a button run a command, and gives back the undo. While the command cannot run, the button is `aria-disabled`,
 * not `disabled`, so that it keeps the focus. A submit button first has its form checked.
 */
export function bindCommand<P, E>(
  button: Element,
  command: SafeCommand<P, E>,
  ...[parameter]: CommandArguments<P>
): () => void {
  if (!isElement(button)) throw wrongUse('The button to bind', button, 'Give an element.');
  if (!isCommand(command)) throw wrongUse('The command to bind', command, 'Give a SafeCommand.');
  const onClick = (event: Event) => {
    event.preventDefault();
    const { form, type } = button as Partial<HTMLButtonElement>;
    // An error that no handler takes becomes an unhandled rejection, and is seen.
    if (type !== 'submit' || !form || form.noValidate || form.reportValidity()) void command.execute(parameter as P);
  };
  button.addEventListener('click', onClick);
  const unwatch = command.watch(() => {
    button.setAttribute('aria-disabled', String(!command.canExecute(parameter as P)));
    button.setAttribute('aria-busy', String(command.isBusy));
  });
  return () => {
    unwatch();
    button.removeEventListener('click', onClick);
    for (const name of ['aria-disabled', 'aria-busy']) button.removeAttribute(name);
  };
}

/** What follows a command that is bound: its parameter, unless it can do without. */
export type CommandArguments<P> = undefined extends P ? [parameter?: NoInfer<P>] : [parameter: NoInfer<P>];

class CommandDirective extends AsyncDirective {
  #bind: (() => () => void) | undefined;
  #undo: (() => void) | undefined;

  render(...given: [SafeCommand<unknown>, unknown?]): unknown;
  render(): unknown {
    return nothing;
  }

  override update({ element }: ElementPart, [command, parameter]: [SafeCommand<unknown>, unknown?]): unknown {
    this.#bind = () => bindCommand(element, command, parameter);
    this.disconnected();
    if (this.isConnected) this.reconnected();
    return nothing;
  }

  protected override disconnected(): void {
    this.#undo?.();
  }

  protected override reconnected(): void {
    this.#undo = this.#bind?.();
  }
}

/** {@link bindCommand} for a Lit template: `<button ${command(viewModel.save)}>`. */
export const command = directive(CommandDirective) as <P, E>(
  command: SafeCommand<P, E>,
  ...parameter: CommandArguments<P>
) => DirectiveResult;
