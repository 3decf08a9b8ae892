import { css } from 'lit';

// The popup and the stack say which button a page needs, through the inherited --_close and --_back.
export const pageStyles = css`
  :host {
    --_gap: var(--popup-padding, 1.25rem);
    display: flex;
    flex: auto;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  [part='bar'] {
    display: flex;
    flex: none;
    align-items: center;
    min-height: 3.5rem;
    padding-inline: var(--_gap);
    border-bottom: 1px solid #8884;
  }
  h2 {
    flex: auto;
    margin: 0.5rem 0;
    outline: 0;
    font-size: 1.125em;
    font-weight: 600;
    line-height: 1.3;
  }
  button {
    flex: none;
    width: 2.75rem;
    height: 2.75rem;
    padding: 0.75rem;
    border: 0;
    border-radius: 50%;
    outline-offset: -2px;
    background: none;
    color: inherit;
    cursor: pointer;
  }
  button:hover {
    background: #8883;
  }
  [part='back'] {
    display: var(--_back, none);
    margin-inline-start: -0.875rem;
  }
  [part='back']:dir(rtl) {
    scale: -1 1;
  }
  [part='close'] {
    display: var(--_close, none);
    margin-inline: 0.5rem -0.75rem;
  }
  svg {
    fill: none;
    stroke: currentcolor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  [part='body'] {
    display: block;
    flex: auto;
    padding: var(--_gap);
    overflow: auto;
    overscroll-behavior: contain;
    outline-offset: -4px;
  }
  [part='footer'] {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 0.5rem;
    justify-content: flex-end;
    padding: calc(var(--_gap) * 0.6) var(--_gap);
    border-top: 1px solid #8884;
  }
  /* On a very short screen, as at 400% zoom, the bar and the footer would leave no room. The whole page scrolls. */
  @media (max-height: 18rem) {
    :host {
      overflow: auto;
    }
    [part='body'] {
      flex-shrink: 0;
      overscroll-behavior: auto;
    }
  }
`;
