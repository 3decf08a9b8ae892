import { css } from '../platform/style/css.js';

export const loaderStyles = css`
  .popup-region:where([data-ready-made]) {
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
  .popup-region:where([data-ready-made])::before,
  .popup-region:where([data-ready-made])::after {
    content: '';
    flex: 1;
  }
  /* Negative margins cancel the flex gap next to each spacer. */
  .popup-region:where([data-ready-made])::before {
    margin-bottom: -0.75rem;
  }
  .popup-region:where([data-ready-made])::after {
    margin-top: -0.75rem;
  }
  .popup-region:where([data-ready-made]) > .popup-content {
    max-width: calc(100% - 2rem);
  }
  .popup-region:where([data-ready-made]) .popup-status {
    justify-content: center;
  }
  .popup-region:where([data-ready-made]) .popup-buttons > .popup-button,
  .popup-region:where([data-ready-made]) > .popup-footnote {
    contain: none;
    flex: none;
  }
  :where([data-ready-made]) {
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

    @media (forced-colors: active) {
      .popup-progress {
        border-color: CanvasText;
        background: Canvas;
        forced-color-adjust: none;
      }
    }
  }

  /* This is not nested, because Chrome 119 drops every nested rule after a selector that it does not know. */
  :where([data-ready-made]) .popup-progress::-moz-progress-bar {
    background: var(--_ink);
  }
`;
