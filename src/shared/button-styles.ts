import { css } from '../platform/style/css.js';

// These buttons are in the page's own tree, so each rule spells out what a CSS reset may have taken away.
// Choices and menu items can be destructive too, and have a look of their own.
export const buttonStyles = css`
  .popup-button,
  .popup-affirmative:where(button, a, input):where(:not(.popup-choice, [role^='menuitem'])),
  .popup-destructive:where(button, a, input):where(:not(.popup-choice, [role^='menuitem'])) {
    display: inline-flex;
    gap: 0.5em;
    align-items: center;
    justify-content: center;
    box-sizing: border-box;
    min-width: 5.5rem;
    min-height: 2.75rem;
    margin: 0;
    padding: 0.5rem 1rem;
    border: 1px solid color-mix(in srgb, currentcolor 22%, transparent);
    border-radius: calc(var(--popup-radius, 0.875rem) * 0.6);
    background: #8881;
    color: inherit;
    font: inherit;
    font-weight: 500;
    text-decoration: none;
    cursor: pointer;
    /* Otherwise a press makes Chromium search the whole inert page for a place to put the caret. */
    -webkit-user-select: none;
    user-select: none;
    &:focus-visible {
      outline: 2px solid color-mix(in srgb, var(--_fill, var(--popup-accent, #4a55d8)) 75%, CanvasText);
      outline-offset: 2px;
    }
    &:hover {
      background: #8883;
    }
    &:is(.popup-affirmative, :not(.popup-button)) {
      --_fill: var(--popup-accent, #4a55d8);
      border-color: transparent;
      background: var(--_fill);
      color: #fff;
      @supports (color: lch(from red calc((50 - l) * 999) 0 0)) {
        color: lch(from var(--_fill) calc((50 - l) * 999) 0 0);
      }
      /* With no fill, a heavier line marks the main button. */
      @media (forced-colors: active) {
        border-width: 3px;
      }
      &:where(.popup-destructive) {
        --_fill: #c92a2a;
      }
      &:hover {
        filter: brightness(0.93);
      }
    }
    &:is(:disabled, [aria-disabled='true']):not([aria-busy='true']) {
      opacity: 0.5;
      cursor: default;
    }
  }
`;
