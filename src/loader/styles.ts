import { css } from '../platform/style/css.js';

export const loaderStyles = css`
  .popup-region {
    position: absolute;
    display: flex;
    flex-direction: column;
    gap: 0.75rem;
    align-items: center;
    box-sizing: border-box;
    margin: 0;
    overflow: auto;
    scrollbar-width: none;
    outline: 0;
    background: color-mix(in srgb, var(--popup-background, Canvas) 85%, transparent);
    color: var(--popup-color, CanvasText);
    text-align: center;
    cursor: progress;
    backdrop-filter: blur(2px);
  }
  /* These centre the content while it fits, as "justify-content: safe center" does from Safari 17.6. */
  .popup-region::before,
  .popup-region::after {
    content: '';
    flex: 1;
  }
  /* Negative margins cancel the flex gap next to each spacer. */
  .popup-region::before {
    margin-bottom: -0.75rem;
  }
  .popup-region::after {
    margin-top: -0.75rem;
  }
  .popup-region > .popup-content {
    max-width: calc(100% - 2rem);
  }
  .popup-region .popup-status {
    justify-content: center;
  }
  .popup-region .popup-buttons > .popup-button,
  .popup-region > .popup-footnote {
    contain: none;
    flex: none;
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

  @media (forced-colors: active) {
    .popup-progress {
      border-color: CanvasText;
      background: Canvas;
      forced-color-adjust: none;
    }
  }
`;
