import { css } from '../platform/style/css.js';

// Styles for fields and choices. `--_ink`, `.popup-error` and a busy choice's spinner are in ui/frame-styles.ts.
export const fieldStyles = css`
  :where([data-ready-made]) {
    .popup-choice,
    .popup-input {
      box-sizing: border-box;
      min-height: 2.75rem;
      margin: 0;
      padding: 0.5rem 0.75rem;
      border: 1px solid color-mix(in srgb, currentcolor 22%, transparent);
      border-radius: calc(var(--popup-radius, 0.875rem) * 0.6);
      background: #8881;
      color: inherit;
      font: inherit;
    }
    :is(.popup-choice, .popup-input, .popup-list-status):focus-visible,
    :is(.popup-check, .popup-color) > input:where(:not([class])):focus-visible,
    .popup-choice:has(> :focus-visible) {
      outline: 2px solid var(--_ink);
      outline-offset: 2px;
    }

    .popup-field {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 0.3rem;
    }
    .popup-label {
      margin: 0;
      font-size: 0.9em;
      font-weight: 500;
    }
    .popup-input {
      width: 100%;
      border-color: color-mix(in srgb, currentcolor 45%, transparent);
      /* iOS zooms in on anything smaller. */
      font-size: max(1em, 16px);
    }
    & textarea.popup-input {
      white-space: pre-wrap;
      resize: vertical;
    }
    .popup-input:focus-visible {
      outline-offset: -1px;
    }
    .popup-input[aria-invalid='true'] {
      border-color: #f03e3e;
      outline-color: #f03e3e;
    }
    .popup-input:disabled,
    .popup-field:has(> :disabled, > * > :disabled) > :is(.popup-check, .popup-range, .popup-color) {
      opacity: 0.55;
      cursor: default;
    }
    .popup-input::placeholder,
    .popup-input:has(> .popup-placeholder:checked),
    .popup-hint,
    .popup-choice:not(.popup-destructive) .popup-choice-hint,
    .popup-group-label,
    .popup-list-status {
      color: color-mix(in srgb, currentcolor 70%, transparent);
    }
    .popup-input::placeholder {
      opacity: 1;
    }
    .popup-hint {
      margin: 0;
      font-size: 0.85em;
      white-space: pre-wrap;
    }
    /* Whatever its class, an alert with no text takes no room. */
    .popup-field > [role='alert'] {
      margin: 0;
    }
    .popup-field > [role='alert']:empty {
      position: absolute;
    }
    /* A line has the direction of its own text, but is aligned with the start of the field. */
    .popup-field > p {
      justify-self: start;
    }

    /* The browsers' own arrows differ, and WebKit's ignores the box's height. */
    & select.popup-input {
      padding-inline-end: 2rem;
      background-image:
        linear-gradient(45deg, transparent 50%, currentcolor 50%),
        linear-gradient(-45deg, transparent 50%, currentcolor 50%);
      background-position:
        right 1.125rem center,
        right 0.8125rem center;
      background-repeat: no-repeat;
      background-size: 0.3125rem 0.3125rem;
      text-overflow: ellipsis;
      appearance: none;
    }
    & select.popup-input:is(:dir(rtl)) {
      background-position:
        left 0.8125rem center,
        left 1.125rem center;
    }
    .popup-input[type='search'] {
      appearance: none;
    }
    .popup-input[type='file'] {
      padding: 0.3125rem;
      cursor: pointer;
    }
    .popup-input::file-selector-button {
      height: 2rem;
      margin: 0;
      margin-inline-end: 0.625rem;
      padding: 0 0.75rem;
      border: 1px solid transparent;
      border-radius: calc(var(--popup-radius, 0.875rem) * 0.35);
      background: #8883;
      color: inherit;
      font: inherit;
      font-size: 0.9em;
      font-weight: 500;
      cursor: inherit;
    }

    .popup-range,
    .popup-color {
      display: flex;
      gap: 0.75rem;
      align-items: center;
    }
    .popup-readout {
      font-variant-numeric: tabular-nums;
    }
    .popup-range > input {
      flex: 1;
      min-width: 0;
      height: 2.75rem;
      margin: -0.4rem 0;
      background: none;
      accent-color: var(--_ink);
    }
    .popup-range > .popup-readout {
      min-width: calc(var(--_digits) * 1ch);
      text-align: center;
    }
    .popup-color > input {
      box-sizing: border-box;
      width: 4rem;
      height: 2.75rem;
      margin: 0;
      padding: 0.25rem;
      border: 1px solid color-mix(in srgb, currentcolor 45%, transparent);
      border-radius: calc(var(--popup-radius, 0.875rem) * 0.6);
      background: #8881;
      color: inherit;
      cursor: pointer;
      appearance: none;
    }
    .popup-color > input::-webkit-color-swatch-wrapper {
      padding: 0;
    }
    .popup-color > input::-webkit-color-swatch {
      border: 0;
      border-radius: calc(var(--popup-radius, 0.875rem) * 0.35);
    }

    .popup-input :is(option, optgroup) {
      background: Canvas;
      color: CanvasText;
    }
    .popup-check {
      display: flex;
      gap: 0.6em;
      align-items: center;
      min-height: 2.75rem;
      margin: -0.4rem 0;
    }
    /* An input that has a class is styled by the app. */
    :is(.popup-check, .popup-choice, .popup-choice-row) > input:where(:not([class])) {
      flex: none;
      width: 1.2em;
      height: 1.2em;
      margin: 0;
      accent-color: var(--popup-accent, #4a55d8);
    }

    /* This undoes a reset such as all: unset. Its low specificity lets a page that draws its own checkboxes win. */
    :where(.popup-check, .popup-choice, .popup-choice-row, .popup-range) > input:where(:not([class])) {
      appearance: auto;
    }

    .popup-ticks {
      min-width: 0;
      margin: 0;
      padding: 0;
      border: 0;
    }
    /* Among other fields, a long list scrolls by itself. */
    .popup-parts:has(> .popup-field + .popup-field) .popup-choices {
      max-height: min(19.5rem, 70vh);
      overflow-y: auto;
    }
    .popup-list-status {
      display: flex;
      gap: 0.75em;
      align-items: center;
      justify-content: center;
      min-height: 2.75rem;
      margin: 0;
      border-radius: calc(var(--popup-radius, 0.875rem) * 0.6);
    }
    .popup-list-status:empty {
      position: absolute;
      min-height: 0;
    }
    .popup-group + .popup-group {
      margin-top: 0.875rem;
    }
    .popup-group-label {
      margin-bottom: 0.25rem;
      font-size: 0.85em;
      font-weight: 600;
    }
    .popup-group > :not(.popup-group-label) {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 0.25rem;
    }
    .popup-group > :not(.popup-group-label) + * {
      margin-top: 0.25rem;
    }
    .popup-batch {
      content-visibility: auto;
    }
    .popup-choice {
      display: flex;
      gap: 0.6em;
      align-items: center;
      width: 100%;
      border-color: transparent;
      text-align: start;
      cursor: pointer;
      -webkit-user-select: none;
      user-select: none;
    }
    /* A row with the app's classes is only laid out, by rules that win over a reset and lose to any class. */
    :where(.popup-choice-row):is(label, button) {
      display: flex;
      gap: 0.6em;
      align-items: center;
      text-align: start;
    }
    .popup-choice::after,
    .popup-choice-row::after {
      margin-inline-start: auto;
    }
    .popup-choice-text {
      min-width: 0;
    }
    .popup-choice-hint {
      display: block;
      font-size: 0.85em;
    }
    .popup-choice-icon {
      display: flex;
      flex: none;
      justify-content: center;
      width: 1.25em;
    }
    .popup-choice-icon > * {
      max-width: 100%;
    }
    .popup-choice:focus-visible,
    .popup-choice:has(> :focus-visible),
    .popup-list-status:focus-visible {
      outline-offset: -2px;
    }
    .popup-choice > input {
      outline: 0;
    }
    .popup-choice:hover {
      background: #8883;
    }
    .popup-choice:has(> :checked) {
      background: color-mix(in srgb, var(--_ink) 14%, transparent);
    }
    .popup-choice.popup-destructive,
    .popup-choice-row[data-destructive] {
      color: color-mix(in srgb, #f03e3e 62%, currentcolor);
    }
    /* More grey would leave red text too faint on a dark panel. */
    .popup-choice.popup-destructive:is(:hover, :has(> :checked)) {
      background: #f03e3e22;
    }
    .popup-choice.popup-choice:is(:disabled, :has(> :disabled)) {
      background: #8881;
      opacity: 0.5;
      cursor: default;
    }

    @media (forced-colors: active) {
      /* The custom arrow is a gradient, and forced-colors mode removes gradients. */
      & select.popup-input {
        appearance: auto;
      }
      .popup-color > input {
        forced-color-adjust: none;
        border-color: ButtonText;
      }
    }
  }

  /* This is not nested, because Chrome 119 drops every nested rule after a selector that it does not know. */
  :where([data-ready-made]) .popup-color > input::-moz-color-swatch {
    border: 0;
    border-radius: calc(var(--popup-radius, 0.875rem) * 0.35);
  }
`;
