import { css } from '../../platform/style/css.js';

// These add to `fieldStyles`. The estimated heights in entries.ts are those of the rows here.
export const pickerStyles = css`
  /* When the panel has less room, as above a phone's keyboard, the list shrinks and the field stays in view. */
  :where([data-picker])::part(body),
  :where([data-picker]) .popup-picker {
    display: flex;
    flex-direction: column;
  }
  [data-picker] > .popup-content,
  :where([data-picker]) .popup-picker {
    flex: auto;
    min-height: 0;
  }
  :where([data-ready-made]) {
    .popup-picker {
      gap: 0.5rem;
    }

    .popup-picker-field {
      position: relative;
      display: flex;
      flex: none;
      align-items: center;
    }
    .popup-picker-field > .popup-input {
      padding-inline: 2.375rem;
    }
    .popup-picker-field > span {
      position: absolute;
      display: none;
      pointer-events: none;
    }
    /* A magnifying glass. */
    .popup-input + .popup-picker-icon {
      inset-inline-start: 0.875rem;
      display: block;
      box-sizing: border-box;
      width: 0.8125rem;
      height: 0.8125rem;
      margin-top: -0.1875rem;
      border: 1.5px solid;
      border-radius: 50%;
      opacity: 0.65;
    }
    .popup-picker-icon::after {
      content: '';
      position: absolute;
      top: 0.6875rem;
      left: 0.5rem;
      width: 0.375rem;
      border-top: 1.5px solid;
      rotate: 45deg;
    }
    .popup-picker:is([data-status='loading'], [data-busy]) .popup-spinner {
      inset-inline-end: 0.75rem;
      display: block;
      font-size: 1em;
    }

    /* The options do not affect the panel's size, so it stays still as the user types. */
    .popup-picker-results {
      position: relative;
      flex: auto;
      height: min(var(--_full-height, 100vh), 19rem);
      min-height: 2.75rem;
      /* Rows scroll out of view at this line. */
      box-shadow: 0 1px #8884;
    }
    .popup-options,
    .popup-picker-notice {
      position: absolute;
      inset: 0;
    }
    .popup-options {
      overflow: hidden auto;
      overscroll-behavior: contain;
      outline: 0;
      scroll-behavior: auto;
      scrollbar-width: thin;
    }
    .popup-options > div {
      position: relative;
    }
    .popup-options[aria-busy='true'] {
      opacity: 0.6;
      transition: opacity 0s 0.4s;
    }
    .popup-picker-notice {
      display: flex;
      flex-direction: column;
      gap: 0.75rem;
      align-items: center;
      overflow: auto;
      text-align: center;
    }
    .popup-picker-notice > * {
      flex: none;
    }
    /* Unlike justify-content, automatic margins let a long message scroll from its start. */
    .popup-picker-notice::before,
    .popup-picker-notice::after {
      content: '';
      margin-top: auto;
      margin-bottom: -0.75rem;
    }
    .popup-picker-notice::after {
      margin-block: -0.75rem auto;
    }
    .popup-picker-notice > [hidden] {
      display: none;
    }
    .popup-picker:not([data-empty]) .popup-picker-notice {
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
    .popup-picker-notice > p,
    .popup-picker-count {
      margin: 0;
    }
    .popup-picker:not([data-status='failed']) .popup-picker-notice,
    .popup-picker-count,
    .popup-option:not(.popup-destructive) .popup-choice-hint {
      color: color-mix(in srgb, currentcolor 70%, transparent);
    }
    .popup-picker-count {
      font-size: 0.85em;
    }

    .popup-option,
    .popup-options .popup-group-label {
      position: absolute;
      inset-inline: 0;
      display: flex;
      gap: 0.6em;
      align-items: center;
      box-sizing: border-box;
      margin: 0;
      -webkit-user-select: none;
      user-select: none;
    }
    .popup-options .popup-group-label {
      min-height: 2rem;
      padding: 0.5rem 0.75rem 0.125rem;
    }
    .popup-option {
      min-height: 2.75rem;
      padding: 0.4rem 0.75rem;
      border-radius: calc(var(--popup-radius, 0.875rem) * 0.6);
      cursor: pointer;
    }
    .popup-option[data-active] {
      background: color-mix(in srgb, var(--_ink) 16%, transparent);
      /* The tint alone is faint on a dark panel. */
      box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--_ink) 55%, transparent);
    }
    .popup-option.popup-destructive {
      color: color-mix(in srgb, #f03e3e 62%, currentcolor);
    }
    .popup-option.popup-destructive[data-active] {
      background: #f03e3e22;
      box-shadow: inset 0 0 0 1px #f03e3e88;
    }
    .popup-option[aria-disabled='true'] {
      opacity: 0.5;
      cursor: default;
    }
    .popup-option-check {
      display: grid;
      flex: none;
      place-items: center;
      box-sizing: border-box;
      width: 1.125em;
      height: 1.125em;
      border: 1.5px solid color-mix(in srgb, currentcolor 55%, transparent);
      border-radius: 0.25em;
    }
    [aria-selected='true'] > .popup-option-check {
      border-color: var(--_ink);
      background: var(--_ink);
      color: Canvas;
    }
    [aria-selected='true'] > .popup-option-check::after {
      content: '';
      box-sizing: border-box;
      width: 0.35em;
      height: 0.65em;
      margin-top: -0.15em;
      border: solid;
      border-width: 0 2px 2px 0;
      rotate: 45deg;
    }

    @media (forced-colors: active) {
      .popup-option[data-active] {
        outline: 2px solid Highlight;
        outline-offset: -2px;
      }
      [aria-selected='true'] > .popup-option-check {
        forced-color-adjust: none;
      }
    }
  }
`;
