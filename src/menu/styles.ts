import { css } from '../platform/style/css.js';

// The items are in the light DOM, so each rule sets whatever the page's CSS reset may have removed.
export const menuStyles = css`
  [data-menu]::part(body) {
    padding: 4px;
    scroll-padding: 4px;
    outline: 0;
  }
  [data-menu='list']::part(panel) {
    border-radius: calc(var(--popup-radius, 0.875rem) * 0.72);
    transition-duration: calc(var(--popup-duration, 180ms) * 0.6);
  }
  [data-menu='sheet']::part(body) {
    padding: 1rem 0.5rem 0.5rem;
  }
  .popup-menu {
    min-width: min(9rem, 70vw);
    outline: 0;
    font-size: 0.9375em;
    line-height: 1.35;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  .popup-menu-batch {
    content-visibility: auto;
  }
  .popup-menu .popup-menu-item {
    display: flex;
    gap: 0.55em;
    align-items: center;
    box-sizing: border-box;
    min-height: 2rem;
    text-align: start;
  }
  :where(.popup-menu-item) {
    padding: 0.3rem 0.65rem;
    border-radius: calc(var(--popup-radius, 0.875rem) * 0.43);
  }
  /* An update replaces an item's children, and the browser drops a click whose press was on a removed element. */
  .popup-menu-item > * {
    pointer-events: none;
  }
  .popup-menu .popup-menu-look:focus {
    outline: 0;
  }
  .popup-menu:not([data-quiet]) .popup-menu-item:focus,
  .popup-menu .popup-menu-item[aria-expanded='true'] {
    background: color-mix(in srgb, currentcolor 11%, transparent);
  }
  /* A tint alone is too faint to find for someone who is not pointing at it. */
  .popup-menu:not([data-quiet]) .popup-menu-look:focus:not(:hover) {
    outline: 2px solid color-mix(in srgb, var(--popup-accent, #4a55d8) 75%, CanvasText);
    outline-offset: -2px;
  }
  .popup-menu-item.popup-destructive {
    color: color-mix(in srgb, #f03030 66%, currentcolor);
  }
  .popup-menu-item[aria-disabled='true'] > *,
  .popup-menu-item[aria-disabled='true']::after {
    opacity: 0.45;
  }
  .popup-menu-label {
    flex: auto;
    min-width: 0;
  }
  .popup-menu-shortcut {
    flex: none;
    margin-inline: 1em 0;
    font-size: 0.875em;
    opacity: 0.72;
  }
  .popup-menu-icon,
  .popup-menu-tick {
    display: grid;
    flex: none;
    place-items: center;
    width: 1.15em;
    height: 1.15em;
  }
  .popup-menu-icon > * {
    max-width: 100%;
    max-height: 1.15em;
  }
  .popup-menu-separator {
    margin: 4px -4px;
    border-top: 1px solid color-mix(in srgb, currentcolor 14%, transparent);
  }

  /* The tick and the chevrons are two sides of a box, turned. */
  [aria-checked='true'] > .popup-menu-tick::before,
  .popup-menu-item[aria-haspopup]::after,
  .popup-menu-back::before {
    content: '';
    flex: none;
    box-sizing: border-box;
    width: 0.45em;
    height: 0.45em;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
  }
  [aria-checked='true'] > .popup-menu-tick::before {
    height: 0.8em;
    margin-top: -0.2em;
    rotate: 45deg;
  }
  .popup-menu-item[aria-haspopup]::after,
  [dir='rtl'] > .popup-menu .popup-menu-back::before {
    margin-inline: 0.2em;
    rotate: -45deg;
  }
  [dir='rtl'] > .popup-menu .popup-menu-item[aria-haspopup]::after,
  .popup-menu-back::before {
    margin-inline: 0.2em;
    rotate: 135deg;
  }
  .popup-menu-back {
    font-weight: 600;
  }
  .popup-menu-back > :is(.popup-menu-icon, .popup-menu-tick),
  [data-menu='sheet'] .popup-menu-shortcut {
    display: none;
  }

  [data-menu='sheet'] .popup-menu {
    font-size: 1em;
  }
  [data-menu='sheet'] .popup-menu-item {
    min-height: 3rem;
    padding-inline: 0.875rem;
  }
  @media (pointer: coarse) {
    .popup-menu .popup-menu-item {
      min-height: 2.75rem;
    }
  }
  @media (forced-colors: active) {
    .popup-menu:not([data-quiet]) .popup-menu-item:focus,
    .popup-menu-item[aria-expanded='true'] {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
    .popup-menu-item[aria-disabled='true'] {
      color: GrayText;
    }
  }
`;
