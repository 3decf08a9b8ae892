import { css } from '../platform/style/css.js';

// The items are in the light DOM, so each rule sets whatever the page's CSS reset may have removed. `.popup-menu` is the
// list that `menuAsync` draws. In `<app-popup menu>` the items are the app's, so the rules for them are weak enough for
// any class of the app's to win.
export const menuStyles = css`
  [data-menu]::part(body) {
    min-width: min(9rem, 70vw);
    padding: 4px;
    scroll-padding: 4px;
    outline: 0;
    font-size: 0.9375em;
    line-height: 1.35;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  [data-menu='list']::part(panel) {
    border-radius: calc(var(--popup-radius, 0.875rem) * 0.72);
    transition-duration: calc(var(--popup-duration, 180ms) * 0.6);
  }
  [data-menu-covered]::part(panel) {
    opacity: 0;
    pointer-events: none;
    transition: none;
  }
  [data-menu='sheet']::part(body) {
    padding: 1rem 0.5rem 0.5rem;
    font-size: 1em;
  }
  .popup-menu {
    outline: 0;
  }
  .popup-menu-batch {
    content-visibility: auto;
  }
  :where([data-menu][state]) :is(ul, ol, menu, li, form):where([role='none']) {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  :is(a, button, input):where(.popup-menu-look) {
    all: unset;
    width: 100%;
  }
  :where(.popup-menu) a.popup-menu-look {
    color: inherit;
    text-decoration: none;
  }
  .popup-menu .popup-menu-item,
  :where(.popup-menu-item),
  :is(a, button, input):where(.popup-menu-item) {
    display: flex;
    gap: 0.55em;
    align-items: center;
    box-sizing: border-box;
    min-height: 2rem;
    text-align: start;
  }
  :where(.popup-menu-item),
  :is(a, button, input):where(.popup-menu-item) {
    padding: 0.3rem 0.65rem;
    border-radius: calc(var(--popup-radius, 0.875rem) * 0.43);
  }
  .popup-menu-item[hidden] {
    display: none;
  }
  /* An update may replace an item's children, and the browser drops a click whose press was on a removed element. */
  .popup-menu .popup-menu-item > * {
    pointer-events: none;
  }
  [data-menu] .popup-menu-look:focus {
    outline: 0;
  }
  [data-menu]:not([data-quiet]) .popup-menu-item:focus,
  [data-menu] .popup-menu-item[aria-expanded='true'] {
    background: color-mix(in srgb, currentcolor 11%, transparent);
  }
  /* A tint alone is too faint to find for someone who is not pointing at it. */
  [data-menu]:not([data-quiet]) .popup-menu-look:focus:not(:hover) {
    outline: 2px solid color-mix(in srgb, var(--popup-accent, #4a55d8) 75%, CanvasText);
    outline-offset: -2px;
  }
  .popup-menu-item.popup-destructive {
    color: color-mix(in srgb, #f03030 66%, currentcolor);
  }
  .popup-menu-item:is([aria-disabled='true'], :disabled):not(.popup-menu *),
  .popup-menu [aria-disabled='true']:not(.popup-menu-status) > *,
  .popup-menu [aria-disabled='true']::after {
    opacity: 0.45;
  }

  .popup-menu-label,
  .popup-menu-text {
    flex: auto;
    min-width: 0;
  }
  .popup-menu-hint,
  .popup-menu-shortcut,
  .popup-menu-heading {
    font-size: 0.875em;
    opacity: 0.72;
  }
  .popup-menu-hint {
    display: block;
  }
  .popup-menu-shortcut {
    flex: none;
  }
  /* The shortcut's own direction is always left to right, so its margins cannot say which side the label is on. */
  .popup-menu-label:has(+ .popup-menu-shortcut),
  .popup-menu-text:has(+ .popup-menu-shortcut) {
    margin-inline-end: 1em;
  }
  .popup-menu-heading {
    margin: 0;
    padding: 0.4rem 0.65rem 0.2rem;
    font-weight: 500;
  }
  /* A heading lines up with the labels. */
  .popup-menu:has(.popup-menu-tick, .popup-menu-icon) .popup-menu-heading {
    margin-inline-start: 1.95em;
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
    height: 0;
    margin: 4px -4px;
    border: 0;
    border-top: 1px solid color-mix(in srgb, currentcolor 14%, transparent);
    color: inherit;
    opacity: 1;
  }

  /* The tick and the chevrons are two sides of a box, turned. An item in markup has no element for its tick. */
  [aria-checked='true'] > .popup-menu-tick::before,
  .popup-menu-item[aria-checked]:not(.popup-menu *)::before,
  .popup-menu-item[aria-haspopup='menu']::after,
  .popup-menu-back::before {
    content: '';
    flex: none;
    box-sizing: border-box;
    width: 0.45em;
    height: 0.45em;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
  }
  [aria-checked='true'] > .popup-menu-tick::before,
  .popup-menu-item[aria-checked]:not(.popup-menu *)::before {
    height: 0.8em;
    margin: -0.2em 0.35em 0;
    rotate: 45deg;
  }
  [role='menuitemradio'][aria-checked='true'] > .popup-menu-tick::before,
  .popup-menu-item[role='menuitemradio']:not(.popup-menu *)::before {
    height: 0.45em;
    margin-top: 0;
    border-radius: 50%;
    border-width: 0;
    background: currentcolor;
    forced-color-adjust: none;
  }
  .popup-menu-item[aria-checked='false']::before {
    visibility: hidden;
  }
  .popup-menu-item[aria-haspopup='menu']::after {
    margin-inline: auto 0.2em;
    rotate: -45deg;
  }
  .popup-menu-back::before {
    margin-inline: 0.3em 0;
    rotate: 135deg;
  }
  [data-menu][dir='rtl'] .popup-menu-item[aria-haspopup='menu']::after {
    rotate: 135deg;
  }
  [data-menu][dir='rtl'] .popup-menu-back::before {
    rotate: -45deg;
  }
  .popup-menu-back {
    font-weight: 600;
  }

  /* A row that only says something has focus for screen readers, and must not look like a button. */
  [data-menu] .popup-menu .popup-menu-item.popup-menu-status[aria-disabled='true']:focus {
    outline: 0;
    background: none;
  }
  .popup-menu-status[aria-disabled='true'] > * {
    opacity: 0.72;
  }
  .popup-menu-status > .popup-menu-text {
    display: flex;
    flex-direction: column-reverse;
    gap: 0.15em;
    max-width: 16em;
  }
  .popup-menu-status:not([aria-disabled]) .popup-menu-label {
    font-weight: 600;
  }

  [data-menu='sheet'] .popup-menu-shortcut {
    display: none;
  }
  [data-menu='sheet'] :is(.popup-menu-item, .popup-menu-heading) {
    padding-inline: 0.875rem;
  }
  @media (pointer: coarse) {
    [data-menu] .popup-menu-item {
      min-height: 2.75rem;
    }
  }
  [data-menu='sheet'] .popup-menu-item {
    min-height: 3rem;
  }

  @media (forced-colors: active) {
    [data-menu]:not([data-quiet]) .popup-menu-item:focus,
    .popup-menu-item[aria-expanded='true'] {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
    .popup-menu-item:is([aria-disabled='true'], :disabled) {
      color: GrayText;
    }
  }
`;
