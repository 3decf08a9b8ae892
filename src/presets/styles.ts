import { css } from 'lit';

// These controls are in the page's own tree, so each rule spells out what a CSS reset may have taken away.
export const presetStyles = css`
  .popup-content,
  .popup-button {
    /* The accent, moved towards the text's colour so that it shows in light and dark. */
    --_ink: color-mix(in srgb, var(--popup-accent, #4a55d8) 75%, CanvasText);
  }
  .popup-content {
    display: flex;
    flex-direction: column;
    gap: 0.875rem;
    margin: 0;
  }
  .popup-parts {
    display: contents;
  }
  /* A short question still gets a popup of a decent width. A minimum that gives way on a narrow screen. */
  .popup-content::after {
    content: '';
    width: 19rem;
    max-width: 100%;
    margin-top: -0.875rem;
  }
  .popup-title {
    margin: 0;
    color: inherit;
    font: inherit;
  }
  .popup-title,
  p.popup-message,
  .popup-error {
    white-space: pre-wrap;
  }
  .popup-message,
  .popup-error {
    margin: 0;
  }
  .popup-image {
    align-self: center;
    max-width: 100%;
  }
  img.popup-image {
    max-height: 10rem;
    border-radius: 0.5rem;
  }
  .popup-error {
    color: color-mix(in srgb, #f03e3e 62%, currentcolor);
  }
  .popup-error {
    font-size: 0.9em;
  }
  /* Not hidden: an alert must be there before its text is, to be announced. */
  .popup-error:empty {
    position: absolute;
  }

  .popup-button {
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
  .popup-button:focus-visible {
    outline: 2px solid var(--_ink);
    outline-offset: 2px;
  }
  .popup-button {
    cursor: pointer;
  }
  .popup-button:hover {
    background: #8883;
  }
  .popup-button {
    display: inline-flex;
    gap: 0.5em;
    align-items: center;
    justify-content: center;
    min-width: 5.5rem;
    padding-inline: 1rem;
    font-weight: 500;
  }
  .popup-button.popup-affirmative {
    --_fill: var(--popup-accent, #4a55d8);
    border-color: transparent;
    background: var(--_fill);
    color: #fff;
  }
  @supports (color: lch(from red l c h)) {
    .popup-button.popup-affirmative {
      color: lch(from var(--_fill) calc((50 - l) * 999) 0 0);
    }
  }
  .popup-button.popup-destructive {
    --_fill: #c92a2a;
  }
  .popup-affirmative:hover {
    filter: brightness(0.93);
  }
  .popup-button[aria-disabled='true'] {
    cursor: progress;
  }
  .popup-button[aria-disabled='true']:not(.popup-affirmative) {
    opacity: 0.5;
    cursor: default;
  }

  .popup-status {
    display: flex;
    gap: 0.75em;
    align-items: center;
  }
  .popup-progress {
    width: 100%;
    height: 0.5rem;
    overflow: hidden;
    border: 1px solid transparent;
    border-radius: 1rem;
    background: #8884;
    appearance: none;
  }
  .popup-progress::-webkit-progress-bar {
    background: none;
  }
  .popup-progress::-webkit-progress-value {
    background: var(--_ink);
  }
  .popup-progress::-moz-progress-bar {
    background: var(--_ink);
  }
  .popup-spinner,
  :is(.popup-affirmative, .popup-choice)[aria-busy='true']::after {
    content: '';
    flex: none;
    box-sizing: border-box;
    width: 1.1em;
    height: 1.1em;
    border: 0.14em solid;
    border-right-color: transparent;
    border-radius: 50%;
    forced-color-adjust: none;
    animation: popup-spin 0.8s linear infinite;
  }
  .popup-spinner {
    color: var(--_ink);
    font-size: 1.4em;
  }
  @keyframes popup-spin {
    to {
      rotate: 1turn;
    }
  }
  @media (prefers-reduced-motion) {
    .popup-spinner,
    :is(.popup-affirmative, .popup-choice)[aria-busy='true']::after {
      animation-duration: 3s;
    }
  }
`;
