import { css } from 'lit';

/**
 * The styles for a popup that has snap points, or can be moved or resized. `.snapping` and `.movable` are classes of the
 * panel, `[data-edges]` is a strip that resizes it, and `.pad` holds the buttons that replace dragging.
 */
export const dragStyles = css`
  .snapping .frame,
  .snapping [part='footer'] {
    background: inherit;
    transition: inherit;
  }
  /* At a stop that is too low for everything, the frame scrolls under the footer. */
  .snapping [part='footer'] {
    position: sticky;
    bottom: 0;
    transition-property: translate;
  }
  .snapping [part='body'][part] {
    box-sizing: border-box;
    min-height: 2rem;
  }
  .snapping [part='handle'] {
    border-radius: 0.75rem;
    outline-offset: -4px;
  }

  .movable:not(.full) [part='header'],
  [part='move'] {
    cursor: move;
  }
  [part='move'],
  [part='resize'],
  .pad button {
    padding: 0;
    border: 0;
    border-radius: 0.4rem;
    outline-offset: -2px;
    background: none;
    color: inherit;
  }
  [part='move'],
  [part='resize'],
  [data-edges] {
    position: absolute;
    touch-action: none;
  }
  [part='move'],
  [part='resize'] {
    width: 24px;
    height: 24px;
    opacity: 0.45;
  }
  :is([part='move'], [part='resize']):is(:hover, :focus-visible, [aria-expanded='true']) {
    opacity: 1;
  }
  [part='move'] {
    top: -2px;
    left: calc(50% - 18px);
    width: 36px;
  }
  [part='move']::before {
    content: '';
    position: absolute;
    inset: 8px 8px 6px;
    background: radial-gradient(circle, currentcolor 1.1px, transparent 1.5px) 0 0 / 5px 5px;
    forced-color-adjust: none;
  }
  [part='resize'] {
    inset-inline-end: -4px;
    bottom: -4px;
    cursor: nwse-resize;
  }
  [part='resize']:dir(rtl) {
    cursor: nesw-resize;
  }
  [part='resize']::before {
    content: '';
    position: absolute;
    inset-block: 5px 8px;
    inset-inline: 5px 8px;
    border-block-end: 2px solid;
    border-inline-end: 2px solid;
    border-end-end-radius: calc(var(--popup-radius, 0.875rem) - 4px);
  }
  .full :is([part='move'], [part='resize'], [data-edges]) {
    display: none;
  }

  [data-edges] {
    inset: -5px;
    cursor: nwse-resize;
  }
  [data-edges~='top'] {
    bottom: auto;
    height: 10px;
  }
  [data-edges~='bottom'] {
    top: auto;
    height: 10px;
  }
  [data-edges~='left'] {
    right: auto;
    width: 10px;
  }
  [data-edges~='right'] {
    left: auto;
    width: 10px;
  }
  [data-edges*=' '] {
    padding: 4px;
  }
  [data-edges='top'],
  [data-edges='bottom'] {
    cursor: ns-resize;
  }
  [data-edges='left'],
  [data-edges='right'] {
    cursor: ew-resize;
  }
  [data-edges='top right'],
  [data-edges='bottom left'] {
    cursor: nesw-resize;
  }

  .pad {
    position: fixed;
    display: flex;
    box-sizing: border-box;
    width: 144px;
    height: 42px;
    padding: 3px;
    border: 1px solid color-mix(in srgb, CanvasText 18%, transparent);
    border-radius: 0.6rem;
    background: color-mix(in srgb, Canvas 90%, #fff);
    color: CanvasText;
    box-shadow: 0 0.25rem 0.75rem #0003;
  }
  .pad button {
    display: grid;
    flex: 1;
    place-items: center;
    cursor: pointer;
  }
  .pad button:hover {
    background: #8883;
  }
  .pad button::before {
    content: '';
    width: 7px;
    height: 7px;
    border: solid;
    border-width: 2px 0 0 2px;
  }
  .ArrowLeft::before {
    transform: rotate(-45deg) translate(1px, 1px);
  }
  .ArrowUp::before {
    transform: rotate(45deg) translate(1px, 1px);
  }
  .ArrowRight::before {
    transform: rotate(135deg) translate(1px, 1px);
  }
  .ArrowDown::before {
    transform: rotate(225deg) translate(1px, 1px);
  }
`;
