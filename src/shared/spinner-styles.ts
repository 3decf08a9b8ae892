import { css } from '../platform/style/css.js';

/** The turning ring of everything that is loading or busy. */
export const spinnerStyles = css`
  :where([part='panel'], [data-ready-made], [data-menu], .popup-toasts) {
    .popup-spinner,
    .popup-menu-spinner,
    :is(.popup-buttons > *, .popup-choice, .popup-choice-row)[aria-busy='true']::after {
      content: '';
      display: inline-block;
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
    @media (prefers-reduced-motion) {
      .popup-spinner,
      .popup-menu-spinner,
      :is(.popup-buttons > *, .popup-choice, .popup-choice-row)[aria-busy='true']::after {
        animation-duration: 3s;
      }
    }
  }
  @keyframes popup-spin {
    to {
      rotate: 1turn;
    }
  }
`;
