import { css } from '../../platform/style/css.js';
import { buttonStyles } from '../../shared/button-styles.js';

// Toasts are in the light DOM, sometimes inside a modal, so the rules reset properties that they must not inherit.
export const toastStyles = css`
  /* The attributes make the selector outrank the page's own rules for its popovers. */
  .popup-toasts[popover][role] {
    all: revert;
    --_margin: calc(var(--popup-margin, 12px) * 2);
    position: fixed;
    inset: 0;
    width: auto;
    max-width: var(--_page-width, none);
    height: auto;
    margin: 0;
    padding: 0;
    overflow: clip;
    border: 0;
    background: none;
    font-style: normal;
    line-height: 1.4;
    text-align: start;
    text-indent: 0;
    text-transform: none;
    white-space: normal;
    overflow-wrap: anywhere;
    visibility: visible;
    pointer-events: none;
  }
  .popup-toasts::backdrop,
  .popup-toasts::before,
  .popup-toasts::after {
    display: none !important;
  }
  :where(.popup-toasts) {
    :where(.popup-toast-stack, .popup-toast-count, .popup-toast) {
      transition: translate calc(var(--popup-duration, 180ms) * 2) cubic-bezier(0.2, 0.9, 0.3, 1);
    }
    .popup-toast-stack {
      position: absolute;
      inset: var(--popup-toast-offset, var(--_margin));
      max-width: 23rem;
      margin: env(safe-area-inset-top) auto env(safe-area-inset-bottom);
    }
    .popup-toast-stack[data-place^='top'] {
      bottom: auto;
    }
    .popup-toast-stack[data-place^='bottom'] {
      top: auto;
    }
    .popup-toast-stack[data-place$='left'] {
      margin-left: env(safe-area-inset-left);
    }
    .popup-toast-stack[data-place$='right'] {
      margin-right: env(safe-area-inset-right);
    }
  }
  @media (max-width: 600px) {
    .popup-toasts[popover][role] {
      --_margin: var(--popup-margin, 12px);
    }
    .popup-toast-stack {
      max-width: none;
    }
  }
  :where(.popup-toasts) {
    :where(.popup-toast) {
      position: absolute;
      inset: auto 0 0;
      overflow: clip;
      border: 1px solid var(--popup-border-color, color-mix(in srgb, CanvasText 14%, transparent));
      border-radius: calc(var(--popup-radius, 0.875rem) * 0.85);
      background: var(--popup-background, color-mix(in srgb, Canvas 90%, #fff));
      color: var(--popup-color, CanvasText);
      box-shadow: var(--popup-shadow, 0 0.25rem 0.875rem #0000001c, 0 1px 2px #0001);
      font-size: 0.9em;
      cursor: default;
      pointer-events: auto;
      touch-action: none;
      transform-origin: top;
      transition-property: translate, scale, height, transform;
    }
    .popup-toast {
      box-sizing: content-box;
    }
    [data-place^='top'] > .popup-toast {
      inset: 0 0 auto;
      transform-origin: bottom;
    }
    .popup-toast[data-held] {
      transition-property: translate, scale, height;
    }
    .popup-toast:focus-visible,
    .popup-toast-close:focus-visible {
      outline: 2px solid color-mix(in srgb, var(--popup-accent, #4a55d8) 75%, CanvasText);
      outline-offset: 1px;
    }
    .popup-toast-box {
      display: flex;
      gap: 0.65em;
      align-items: flex-start;
      padding: 0.95em 1.1em;
      transition: inherit;
      transition-property: opacity;
    }
    [data-behind] > :is(.popup-toast-box, .popup-toast-countdown) {
      opacity: 0;
      pointer-events: none;
    }

    :where(.popup-toast-count) {
      position: absolute;
      inset-block: auto 6px;
      inset-inline: auto 0;
      padding: 0.1em 0.65em;
      border: 1px solid var(--popup-border-color, color-mix(in srgb, CanvasText 14%, transparent));
      border-radius: 1em;
      background: var(--popup-background, color-mix(in srgb, Canvas 90%, #fff));
      color: var(--popup-color, CanvasText);
      box-shadow: 0 1px 3px #0002;
      font-size: 0.75em;
      font-weight: 600;
    }
  }
  :where(.popup-toasts[data-dark] .popup-toast-count) {
    color-scheme: dark;
  }
  :where(.popup-toasts) {
    :where([data-place^='top'] > .popup-toast-count) {
      inset-block: 6px auto;
    }

    .popup-toast-main {
      display: flex;
      flex: auto;
      flex-wrap: wrap;
      gap: 0.9em 0.75em;
      align-items: center;
      justify-content: flex-end;
      min-width: 0;
    }
    .popup-toast-words {
      flex: 1 1 10em;
      min-width: 0;
      max-height: 40vh;
      overflow: hidden auto;
      cursor: auto;
      -webkit-user-select: text;
      user-select: text;
    }
    .popup-toast-plain {
      white-space: pre-line;
    }
    .popup-toast-title {
      font-weight: 600;
    }
    .popup-toast-title + .popup-toast-message {
      margin-top: 0.1em;
      opacity: 0.8;
    }
    .popup-toast-error {
      color: color-mix(in srgb, #f03e3e 62%, currentcolor);
    }
    .popup-toast-icon,
    .popup-toast-progress {
      display: grid;
      flex: none;
      place-items: center;
      width: 1.4em;
      height: 1.4em;
      color: color-mix(in srgb, var(--_tone, var(--popup-accent, #4a55d8)) 80%, currentcolor);
    }
    .popup-toast-icon > * {
      width: 100%;
      height: 100%;
    }
    .popup-toast-icon[data-tone='info'] {
      --_tone: #1c8ef0;
    }
    .popup-toast-icon[data-tone='success'] {
      --_tone: #18b05a;
    }
    .popup-toast-icon[data-tone='warning'] {
      --_tone: #f59300;
    }
    .popup-toast-icon[data-tone='error'] {
      --_tone: #f03e3e;
    }
    .popup-toast-progress {
      fill: none;
      stroke: currentcolor;
      stroke-width: 2.5;
      rotate: -90deg;
    }
    .popup-toast-progress:not([aria-valuenow]) {
      animation: popup-toast-spin 0.8s linear infinite;
    }
  }
  @keyframes popup-toast-spin {
    to {
      transform: rotate(1turn);
    }
  }
  :where(.popup-toasts) {
    .popup-toast {
      ${buttonStyles}
    }
    .popup-toast .popup-toast-main > .popup-buttons {
      display: flex;
      flex-wrap: wrap;
      gap: 0.5em;
      justify-content: flex-end;
      margin-block: -0.35em;
      margin-inline-end: -0.3em;
    }
    .popup-toast .popup-toast-main > .popup-buttons > .popup-button {
      flex: 0 1 auto;
      min-width: 0;
      min-height: 2.1em;
      padding: 0.2em 0.8em;
      border-radius: calc(var(--popup-radius, 0.875rem) * 0.45);
    }

    .popup-toast .popup-toast-close {
      flex: none;
      box-sizing: border-box;
      width: 2.1em;
      min-width: 0;
      height: 2.1em;
      min-height: 0;
      margin: -0.35em 0;
      margin-inline-end: -0.55em;
      padding: 0.45em;
      border: 0;
      border-radius: 50%;
      background: none;
      color: inherit;
      font: inherit;
      cursor: pointer;
      opacity: 0.65;
    }
    .popup-toast .popup-toast-close:is(:hover, :focus-visible) {
      background: #8883;
      opacity: 1;
    }
    .popup-toast-close svg {
      display: block;
      stroke: currentcolor;
      stroke-width: 1.75;
      stroke-linecap: round;
    }
    .popup-toast-countdown {
      position: absolute;
      inset: auto 0 0;
      height: 3px;
      background: var(--popup-accent, #4a55d8);
      forced-color-adjust: none;
      transform-origin: left;
    }
    .popup-toast-countdown:is(:dir(rtl)) {
      transform-origin: right;
    }

    @media (prefers-reduced-motion) {
      .popup-toast,
      .popup-toast-stack,
      .popup-toast-count {
        transition: none;
      }
      .popup-toast-progress:not([aria-valuenow]) {
        animation-duration: 3s;
      }
    }
  }
  @media print {
    .popup-toasts[popover][role] {
      display: none;
    }
  }
`;
