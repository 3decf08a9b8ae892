import { repeat } from 'lit/directives/repeat.js';
import { html, nothing } from 'lit/html.js';
import { byDefault } from '../platform/events/default-action.js';
import type { PopupClasses } from '../shared/defaults.js';
import { textOf } from '../shared/text.js';
import type { LabelledChoice } from './choices.js';
import { buttonClassFor } from './classes.js';
import type { PopupIcon } from './icons.js';

/** One button of a ready-made popup. */
export interface Button {
  /** Tells it from the others, so that it keeps its focus when they change. */
  key: unknown;
  label: unknown;
  press: () => void;
  /** As `iconOf` gives it. */
  icon?: unknown;
  primary?: boolean;
  destructive?: boolean;
  disabled?: boolean;
  /** It looks disabled, but can be focused and pressed, to learn why. */
  isHeldBack?: boolean;
  hasFirstFocus?: boolean;
  /** The id of the form that it submits, so that Enter in a field presses it. */
  form?: string;
}

/** What the buttons of one popup share. */
interface Row {
  classes: PopupClasses | undefined;
  isBusy?: boolean;
  /** The button whose answer is being worked on. */
  pressed?: Button | undefined;
}

function drawButton(button: Button, { classes, isBusy = false, pressed }: Row): unknown {
  const { label, icon = nothing, form } = button;
  // To answer in the click's place spares the page a `submit` event.
  const onClick = {
    capture: true,
    handleEvent: (event: Event) =>
      byDefault(event, () => {
        event.preventDefault();
        button.press();
      }),
  };
  // While busy they are not `disabled`, which would drop their focus.
  return html`<button
    type=${form ? 'submit' : 'button'}
    form=${form ?? nothing}
    class=${buttonClassFor(classes, button)}
    aria-disabled=${isBusy || button.isHeldBack === true}
    aria-busy=${isBusy && pressed !== undefined && pressed.key === button.key}
    ?disabled=${button.disabled}
    ?autofocus=${button.hasFirstFocus}
    ?data-never-first=${button.destructive}
    @click=${onClick}
  >
    ${icon}<span .textContent=${textOf(label)}></span>
  </button>`;
}

/** The buttons, for the footer. Their wrapper keeps the panel's look for plain buttons off the app's own classes. */
export function drawButtons(buttons: readonly Button[], row: Row): unknown {
  if (!buttons.length) return nothing;
  const drawn = repeat(
    buttons,
    ({ key }) => key,
    (button) => drawButton(button, row),
  );
  return html`<div slot="footer" class="popup-buttons" ?data-many=${buttons.length > 2}>${drawn}</div>`;
}

/** A button whose value is not its label, or that has more to it. */
export interface LabelledButton extends LabelledChoice {
  /** Before the label. Default: none. */
  icon?: PopupIcon;
  /** It stands out, and has first focus. Default: the last button that is neither destructive nor disabled. */
  primary?: boolean;
  /** Awaited when it is pressed, in place of the call's `action`, with a spinner on it. An error shows in the popup. */
  action?(value: unknown, context: { signal: AbortSignal }): unknown;
}

/** A button of {@link askAsync}: a string or number that is its own label, or a label and a value. */
export type AskButton = string | number | LabelledButton;
