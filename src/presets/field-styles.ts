import { css } from 'lit';

// Fields and choices. `--_ink`, `.popup-error` and the spinner of a busy choice are in styles.ts.
export const fieldStyles = css`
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
  :is(.popup-choice, .popup-input):focus-visible {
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
    resize: vertical;
  }
  .popup-input:focus-visible {
    outline-offset: -1px;
  }
  .popup-input[aria-invalid='true'] {
    border-color: #f03e3e;
    outline-color: #f03e3e;
  }
  .popup-input > option {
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
  .popup-check > input {
    flex: none;
    width: 1.2em;
    height: 1.2em;
    margin: 0;
    accent-color: var(--popup-accent, #4a55d8);
  }

  /* Only the batches in view are laid out, so thousands of choices open at once. */
  .popup-choices > div + div {
    content-visibility: auto;
    contain-intrinsic-height: auto 300rem;
  }
  .popup-choice {
    display: flex;
    gap: 0.5em;
    align-items: center;
    justify-content: space-between;
    width: 100%;
    margin-block: 0.25rem;
    border-color: transparent;
    text-align: start;
    cursor: pointer;
  }
  .popup-choice:focus-visible {
    outline-offset: -2px;
  }
  .popup-choice:enabled:hover {
    background: #8883;
  }
  .popup-choice.popup-destructive {
    color: color-mix(in srgb, #f03e3e 62%, currentcolor);
  }
  /* More grey would leave red text too faint on a dark panel. */
  .popup-choice.popup-destructive:enabled:hover {
    background: #f03e3e22;
  }
  .popup-choice:disabled {
    opacity: 0.5;
    cursor: default;
  }
`;
