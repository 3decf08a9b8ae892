import { repeat } from 'lit/directives/repeat.js';
import { html, nothing } from 'lit/html.js';
import { addDefaultAction } from '../platform/events/default-action.js';
import type { PopupClasses } from '../shared/defaults.js';
import { textOf } from '../shared/text.js';
import type { LabelledChoice } from './choices.js';
import { buttonClassFor } from './classes.js';
import type { PopupIcon } from './icons.js';

/** One button of a ready-made popup. */
export interface Button {
  /** The key for Lit's `repeat`, so that the button keeps focus when the list of buttons changes. */
  key: unknown;
  label: unknown;
  press: () => void;
  /** The result of `iconOf`. */
  icon?: unknown;
  primary?: boolean;
  destructive?: boolean;
  disabled?: boolean;
  /** The button looks disabled, but the user can still focus it, and press it to see the validation errors. */
  isAriaDisabled?: boolean;
  autofocus?: boolean;
  /** The id of the form that it submits, so that Enter in a field presses it. */
  form?: string;
}

/** What the buttons of one popup share. */
interface Row {
  classes: PopupClasses | undefined;
  isBusy?: boolean;
  /** The button whose validation or action is running. */
  pressed?: Button | undefined;
}

export function renderButton(button: Button, { classes, isBusy = false, pressed }: Row): unknown {
  const { label, icon = nothing, form } = button;
  // Answering here, instead of letting the click submit the form, means that the page sees no `submit` event.
  const onClick = {
    capture: true,
    handleEvent: (event: Event) =>
      addDefaultAction(event, () => {
        event.preventDefault();
        button.press();
      }),
  };
  // Busy buttons use `aria-disabled`, because a `disabled` button loses focus.
  return html`<button
    type=${form ? 'submit' : 'button'}
    form=${form ?? nothing}
    class=${buttonClassFor(classes, button)}
    aria-disabled=${isBusy || button.isAriaDisabled === true}
    aria-busy=${isBusy && pressed !== undefined && pressed.key === button.key}
    ?disabled=${button.disabled}
    ?autofocus=${button.autofocus}
    ?data-never-first=${button.destructive}
    @click=${onClick}
  >
    ${icon}<span .textContent=${textOf(label)}></span>
  </button>`;
}

/** Renders the footer's buttons. The wrapper stops the panel's default button styles from overriding app classes. */
export function renderButtons(buttons: readonly Button[], row: Row): unknown {
  if (!buttons.length) return nothing;
  const drawn = repeat(
    buttons,
    ({ key }) => key,
    (button) => renderButton(button, row),
  );
  return html`<div slot="footer" class="popup-buttons" ?data-many=${buttons.length > 2}>${drawn}</div>`;
}

/** A button whose value differs from its label, or that needs other options. */
export interface LabelledButton extends LabelledChoice {
  /** Shown before the label. Default: none. */
  icon?: PopupIcon;
  /**
   * Highlights the button and gives it initial focus. Default: the last button that is neither destructive nor
   * disabled.
   */
  primary?: boolean;
  /**
   * Runs instead of the call's `action` when this button is pressed. The button shows a spinner until it settles, and
   * an error is shown in the popup.
   */
  action?(value: unknown, context: { signal: AbortSignal }): unknown;
}

/** A button of {@link askAsync}: a string or number that is its own label, or a label and a value. */
export type AskButton = string | number | LabelledButton;
