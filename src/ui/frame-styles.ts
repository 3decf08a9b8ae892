import { css } from '../platform/style/css.js';
import { buttonStyles } from '../shared/button-styles.js';

// These controls are in the light DOM, so each rule sets the properties that a CSS reset may have changed.
// The style sheet stays in the page, so every rule is limited to ready-made popups.
export const frameStyles = css`
  :where([data-ready-made]) {
    ${buttonStyles}
  }
  :where([data-ready-made]) {
    .popup-content {
      /* The accent, moved towards the text's colour so that it shows in light and dark. */
      --_ink: color-mix(in srgb, var(--popup-accent, #4a55d8) 75%, CanvasText);
      display: flex;
      flex-direction: column;
      gap: 0.875rem;
      margin: 0;
    }
    .popup-parts {
      display: contents;
    }
    /* Gives a short question a minimum width. Unlike min-width, this still shrinks on a narrow screen. */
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
      font-size: 1.1em;
    }
    .popup-text,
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
    & img.popup-image {
      max-height: 10rem;
      border-radius: 0.5rem;
    }
    .popup-error {
      color: color-mix(in srgb, #f03e3e 62%, currentcolor);
      font-size: 0.9em;
    }
    /* Not display: none, because screen readers only announce an alert that existed before its text was set. */
    .popup-content p[role='alert']:empty {
      position: absolute;
    }

    .popup-icon {
      --_tone: var(--popup-accent, #4a55d8);
      display: grid;
      place-items: center;
      box-sizing: border-box;
      width: 3.5rem;
      height: 3.5rem;
      margin: 0.5rem auto 0.25rem;
      border-radius: 50%;
      background: color-mix(in srgb, var(--_tone) 16%, transparent);
      box-shadow: 0 0 0 0.4rem color-mix(in srgb, var(--_tone) 7%, transparent);
      color: color-mix(in oklab, var(--_tone) 78%, currentcolor);
      font-size: 1.6rem;
      line-height: 1;
    }
    .popup-icon > :where(svg, img) {
      width: 2rem;
      height: 2rem;
    }
    .popup-icon[data-tone='info'] {
      --_tone: #1c8ef0;
    }
    .popup-icon[data-tone='success'] {
      --_tone: #18b05a;
    }
    .popup-icon[data-tone='warning'] {
      --_tone: #f59300;
    }
    .popup-icon[data-tone='error'] {
      --_tone: #f03e3e;
    }
    .popup-icon + h2 {
      margin-top: 1.1rem;
    }
  }
  /* The close button is beside the icon, so the title does not have to leave room for it. */
  :where([data-ready-made~='icon'])::part(header) {
    padding-inline: var(--popup-padding, 1.25rem);
    text-align: center;
  }
  :where([data-ready-made~='icon']) :where(p.popup-text, .popup-footnote, .popup-parts > p) {
    text-align: center;
    text-wrap: pretty;
  }
  /* A long message wraps, where it would otherwise stretch the popup away from its icon. */
  :where([data-ready-made~='icon']) .popup-parts > .popup-text {
    max-width: 22rem;
    margin-inline: auto;
  }
  :where([data-ready-made~='icon'])::part(footer),
  :where([data-ready-made~='icon']) .popup-status {
    justify-content: center;
  }
  /* The app's classes are made for the page's own line height. */
  :where([data-ready-made~='classes'])::part(panel) {
    line-height: inherit;
  }
  :where([data-ready-made]) {
    .popup-footnote {
      /* The footnote gets its own line, and does not affect the popup's width. */
      contain: inline-size;
      flex: 0 0 100%;
      margin: 0.4rem 0 -0.2rem;
      color: color-mix(in srgb, currentcolor 72%, transparent);
      font-size: 0.85em;
    }

    .popup-buttons {
      display: contents;
    }
    .popup-buttons > :where([aria-disabled='true']:not([aria-busy='true'])) {
      opacity: 0.5;
    }
    .popup-buttons > [aria-busy='true'] {
      cursor: progress;
    }
    .popup-buttons > :where(:not(.popup-button))[aria-busy='true']::after {
      display: inline-block;
      margin-inline-start: 0.5em;
      vertical-align: -0.15em;
    }
    .popup-button > svg {
      flex: none;
    }
    .popup-button.popup-destructive:not(.popup-affirmative) {
      border-color: color-mix(in srgb, #f03e3e 40%, transparent);
      background: #f03e3e0d;
      color: color-mix(in srgb, #f03e3e 62%, currentcolor);
    }
    .popup-button.popup-destructive:not(.popup-affirmative):hover {
      background: #f03e3e22;
    }
  }
  /* Buttons share the row evenly, and those that do not fit take a row each. */
  [data-ready-made~='icon'] .popup-button {
    flex: 1 1 0;
    min-width: fit-content;
  }
  :where([data-ready-made]) {
    .popup-buttons[data-many] > .popup-button {
      flex-grow: 1;
    }
    @media (max-width: 30rem) {
      .popup-buttons > .popup-button {
        flex: 1 1 0;
        min-width: fit-content;
      }
      .popup-buttons[data-many] > .popup-button {
        flex-basis: 100%;
      }
    }
    /* On a very short viewport, as at 400% zoom, the icon and buttons shrink to leave room for the message. */
    @media (max-height: 24rem) {
      .popup-icon {
        width: 2rem;
        height: 2rem;
        margin-block: -0.5rem 0;
        box-shadow: none;
      }
      .popup-icon + h2 {
        margin-top: 0.25rem;
      }
      .popup-buttons[data-many] > .popup-button {
        flex-basis: 0;
        padding-inline: 0.4rem;
      }
    }

    .popup-spinner {
      color: var(--_ink);
      font-size: 1.4em;
    }
    @media (forced-colors: active) {
      .popup-content {
        --_ink: Highlight;
      }
    }
  }
`;
