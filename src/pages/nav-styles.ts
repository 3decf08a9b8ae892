import { css } from 'lit';

export const navStyles = css`
  :host {
    --_forward: 1;
    position: relative;
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
    overflow: clip;
  }
  :host(:dir(rtl)) {
    --_forward: -1;
  }
  :host([hidden]) {
    display: none;
  }
  div {
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
    transition: var(--popup-duration, 240ms) ease;
    transition-property: translate, opacity;
  }
  [data-pushed='true'] {
    --_back: grid;
    --_close: none;
  }
  .behind,
  .ahead {
    position: absolute;
    inset-inline-start: 0;
    top: 0;
    opacity: 0;
    translate: calc(var(--_forward) * 100%);
    visibility: hidden;
    transition-property: translate, opacity, visibility;
  }
  .behind {
    translate: calc(var(--_forward) * -100%);
  }
  @media (prefers-reduced-motion) {
    div {
      transition-duration: 0s;
    }
  }
`;
