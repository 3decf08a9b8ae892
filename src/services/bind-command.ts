import { nothing, type ElementPart } from 'lit';
import { AsyncDirective, directive, type DirectiveResult } from 'lit/async-directive.js';
import { wrongUse } from '../mvvm/checks.js';
import type { SafeCommand } from '../mvvm/safe-command.js';
import { isElement } from '../platform/dom/nodes.js';
import { isObject } from '../platform/is-object.js';

const isCommand = (value: unknown) => isObject(value) && 'execute' in value;

/**
 * Makes a button run a command, and returns a function that unbinds it. While the command cannot run, the button is
 * `aria-disabled` rather than `disabled`, so that it keeps focus. A submit button validates its form first.
 */
export function bindCommand<P, E>(
  button: Element,
  command: SafeCommand<P, E>,
  ...[parameter]: CommandArguments<P>
): () => void;
export function bindCommand(button: Element, command: SafeCommand<unknown>, ...[parameter]: unknown[]): () => void {
  if (!isElement(button)) throw wrongUse('The button to bind', button, 'Give an element.');
  if (!isCommand(command)) throw wrongUse('The command to bind', command, 'Give a SafeCommand.');
  const onClick = (event: Event) => {
    event.preventDefault();
    const { form, type }: Element & Partial<Pick<HTMLButtonElement, 'form' | 'type'>> = button;
    // An error with no handler becomes an unhandled rejection, so it is not lost.
    if (type !== 'submit' || !form || form.noValidate || form.reportValidity()) void command.execute(parameter);
  };
  button.addEventListener('click', onClick);
  const unwatch = command.watch(() => {
    button.setAttribute('aria-disabled', String(!command.canExecute(parameter)));
    button.setAttribute('aria-busy', String(command.isBusy));
  });
  return () => {
    unwatch();
    button.removeEventListener('click', onClick);
    for (const name of ['aria-disabled', 'aria-busy']) button.removeAttribute(name);
  };
}

/** The arguments after the command: its parameter, which is optional if the command accepts `undefined`. */
export type CommandArguments<P> = undefined extends P ? [parameter?: NoInfer<P>] : [parameter: NoInfer<P>];

class CommandDirective extends AsyncDirective {
  #bind: (() => () => void) | undefined;
  #unbind: (() => void) | undefined;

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
    this.#unbind?.();
  }

  protected override reconnected(): void {
    this.#unbind = this.#bind?.();
  }
}

/** {@link bindCommand} for a Lit template: `<button ${command(viewModel.save)}>`. */
export const command = directive(CommandDirective) as <P, E>(
  command: SafeCommand<P, E>,
  ...parameter: CommandArguments<P>
) => DirectiveResult;
