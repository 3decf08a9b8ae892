import { css } from 'lit';

/** Defaults for the user's content, in a popup or a page. Any rule of the document's wins over them. */
export const contentStyles = css`
  ::slotted(:nth-child(1 of :not([slot]))) {
    margin-top: 0;
  }
  ::slotted(:nth-last-child(1 of :not([slot]))) {
    margin-bottom: 0;
  }
  ::slotted(button[slot='footer']) {
    min-height: 2.5rem;
    padding: 0 1rem;
    border: 1px solid color-mix(in srgb, currentcolor 22%, transparent);
    border-radius: 0.5rem;
    background: #8881;
    color: inherit;
    font: inherit;
    cursor: pointer;
    -webkit-user-select: none;
    user-select: none;
  }
  ::slotted(button[slot='footer']:hover) {
    background: #8883;
  }
  ::slotted(button[slot='footer']:is(:disabled, [aria-disabled='true'])) {
    opacity: 0.5;
  }
`;
