import { css } from 'lit';

// `OpenPanel` sets the panel's `data-look`, `data-motion`, `data-modeless` and `data-presentation`.
export const popupStyles = css`
  :host {
    display: contents;
    /* The popup may be declared anywhere, such as in a table heading, and must not inherit that text styling. */
    font-style: normal;
    font-variant-caps: normal;
    text-transform: none;
    text-indent: 0;
    text-shadow: none;
    word-spacing: normal;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  dialog {
    --_pad: var(--popup-padding, 1.25rem);
    --_font-family: initial;
    --_font-size: initial;
    --_font-weight: initial;
    --_letter-spacing: initial;
    position: fixed;
    inset: 0 auto auto 0;
    display: flex;
    box-sizing: border-box;
    width: auto;
    margin: 0 calc(100% - 32rem) 0 0;
    padding: 0;
    overflow: visible;
    border: 1px solid var(--popup-border-color, color-mix(in srgb, CanvasText 18%, transparent));
    border-radius: var(--popup-radius, 0.875rem);
    outline: 0;
    /* On a dark page the panel is a shade lighter than the canvas, since a shadow does not show there. */
    background: var(--popup-background, color-mix(in srgb, Canvas 90%, #fff));
    color: var(--popup-color, CanvasText);
    box-shadow: var(--popup-shadow, 0 1rem 3rem #0003, 0 2px 6px #0001);
    accent-color: var(--popup-accent);
    /* roomFor() reads this as the minimum gap to the edge of the screen. */
    scroll-margin-top: var(--popup-margin, 12px);
    font-family: var(--_font-family);
    font-size: var(--_font-size);
    font-weight: var(--_font-weight);
    letter-spacing: var(--_letter-spacing);
    -webkit-user-select: text;
    user-select: text;
    line-height: 1.45;
    text-align: start;
    white-space: normal;
    overflow-wrap: anywhere;
    cursor: auto;
    pointer-events: auto;
    visibility: visible;
    /* It fades and does not scale, so that content which measures itself on entering gets its true size. */
    opacity: 0;
    transition: var(--popup-duration, 180ms) cubic-bezier(0.2, 0, 0, 1);
    transition-property: opacity, filter, scale, translate;
  }
  ::backdrop {
    background: none;
  }
  [data-look='visible'],
  [data-look='dimmed'],
  [data-look='hidden'] {
    opacity: 1;
  }
  [data-look='hidden'] {
    /* Content can override visibility, so a filter hides it too. With opacity: 0, a popup declared inside would count
       as not visible. */
    visibility: hidden;
    filter: opacity(0);
    transition: none;
  }

  [data-presentation='floating']:is([data-look='leaving'], [data-look='loading'], :not([data-look])) {
    scale: var(--_away-scale);
    translate: var(--_away-translate);
  }
  [data-motion] {
    --_away-scale: none;
    --_away-translate: none;
  }
  [data-motion='zoom'] {
    --_away-scale: 0.8;
  }
  [data-motion='slide'] {
    --_away-translate: 0 2rem;
  }
  [data-motion='none'] {
    transition: none;
  }
  [data-look='loading']::backdrop,
  :host([busy]) dialog {
    cursor: progress;
  }
  /* An empty panel that is about to get its content would only flash as a small box. */
  .empty {
    filter: opacity(0);
    transition-property: opacity, scale, translate;
  }
  [part='spinner'] {
    align-self: center;
    margin: auto 4rem;
    color: color-mix(in srgb, var(--popup-accent, #4a55d8) 75%, currentcolor);
    font-size: 1.6rem;
  }
  [part='body']:has(+ [part='spinner']) {
    flex: none;
  }
  .frame:has(> [part='spinner'])::after {
    content: '';
    height: calc(var(--_pad) * 1.5);
  }
  .tinted {
    background: var(--_color);
  }
  /* Black or white, whichever can be read on the colour. */
  @supports (color: lch(from red calc((55 - l) * 999) 0 0)) {
    .tinted {
      color: var(--popup-color, lch(from var(--_color) calc((55 - l) * 999) 0 0 / 1));
    }
  }
  /* The mix gives a transparent colour the page's lightness. It crashes Chromium 119, which this condition keeps out.
     */
  @supports (color: lch(from light-dark(red, red) calc((55 - l) * 999) 0 0)) {
    .tinted {
      color: var(--popup-color, lch(from color-mix(in srgb, var(--_color), Canvas 1%) calc((55 - l) * 999) 0 0 / 1));
    }
  }
  .full {
    border: 0;
    border-radius: 0;
    padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom) env(safe-area-inset-left);
  }

  .frame {
    position: relative;
    display: flex;
    flex: auto;
    flex-direction: column;
    min-width: 0;
    overflow: hidden auto;
    border-radius: inherit;
  }
  slot {
    display: block;
    flex: none;
    padding: var(--_pad);
  }
  [name='popup-layer'] {
    display: contents;
  }
  [part='header'] {
    padding-bottom: calc(var(--_pad) * 0.3);
    font-size: 1.125em;
    font-weight: 600;
    line-height: 1.3;
  }
  [part='body'] {
    flex: auto;
    overflow: auto;
    overscroll-behavior: contain;
    outline-offset: -4px;
  }
  /* On a very short screen the frame scrolls too, so that the body never vanishes. */
  [part='body'][tabindex='0'] {
    min-height: 2.5em;
  }
  [part='header']:not([hidden]) + slot {
    padding-top: 0.25rem;
  }
  [part='footer'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
    justify-content: flex-end;
    padding-top: calc(var(--_pad) * 0.6);
  }
  [part='body']:has(+ :not([hidden])) {
    padding-bottom: calc(var(--_pad) * 0.5);
  }
  /* The body is a tab stop while it scrolls. */
  [part='body'][tabindex='0'] + slot {
    box-shadow: 0 -1px #8884;
  }

  /* chooseScroller() sets these two classes. */
  .scrolls-as-one > [part='body'] {
    flex-shrink: 0;
    overscroll-behavior: auto;
    /* WebKit scrolls to the focused body despite preventScroll. With these margins it already counts as in view. */
    scroll-margin-block: 100vh;
  }
  .pins-footer,
  .pins-footer > [part='footer'] {
    background: inherit;
  }
  .pins-footer > [part='footer'] {
    position: sticky;
    bottom: 0;
  }
  /* A control that gets focus is scrolled clear of the footer, unless it is in the footer. */
  .pins-footer:not(:has(> [part='footer']:focus-within)) {
    scroll-padding-bottom: var(--_footer-height);
  }

  [part='header']::slotted(*) {
    margin: 0;
    font: inherit;
  }

  /* Content that fills the panel has its own padding and scroller. These properties tell it which buttons to show. */
  .filled[part] {
    --_back: none;
    --_close: grid;
    display: flex;
    flex-direction: column;
    padding: 0 !important;
  }

  [part='close'] {
    position: absolute;
    top: calc(var(--_pad) - 0.4rem);
    inset-inline-end: calc(var(--_pad) - 0.6rem);
    width: 2.25rem;
    height: 2.25rem;
    padding: 0.5rem;
    border: 0;
    border-radius: 50%;
    outline-offset: -2px;
    background: none;
    color: inherit;
    cursor: pointer;
    -webkit-user-select: none;
    user-select: none;
    opacity: 0.7;
  }
  [part='close']:is(:hover, :focus-visible) {
    background: #8883;
    opacity: 1;
  }
  [part='close'] svg {
    display: block;
    stroke: currentcolor;
    stroke-width: 1.75;
    stroke-linecap: round;
  }
  /* Content that fills the panel has its own close button. Otherwise, what is beside the button makes room for it. */
  .filled ~ [part='close'] {
    display: none;
  }
  :is([part='header'], [part='header'][hidden] + slot):has(~ [part='close']:not([hidden])) {
    padding-inline-end: calc(var(--_pad) + 2rem);
  }
  [part='countdown'] {
    position: sticky;
    bottom: 0;
    flex: none;
    height: 3px;
    margin-top: -3px;
    background: var(--popup-accent, #4a55d8);
    forced-color-adjust: none;
    transform-origin: left;
  }
  [part='countdown']:dir(rtl) {
    transform-origin: right;
  }

  @media (prefers-reduced-motion) {
    dialog {
      transition: none;
    }
  }
  @media print {
    dialog {
      position: absolute;
      inset: 0 0 auto !important;
      display: block;
      height: auto !important;
      max-width: 100% !important;
      max-height: none !important;
      margin: auto !important;
      box-shadow: none;
    }
    .frame,
    [part='body'] {
      display: block;
      overflow: visible;
    }
  }
`;
