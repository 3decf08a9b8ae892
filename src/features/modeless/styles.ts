import { css } from 'lit';

export const modelessStyles = css`
  /* A modeless popup inside a suspended one disappears with it. */
  [data-look='hidden'] {
    --_modeless-visibility: hidden;
  }
  [data-modeless] {
    visibility: var(--_modeless-visibility, visible);
    box-shadow: var(--popup-shadow, 0 0.5rem 1.5rem #0002, 0 1px 4px #0002);
  }
`;
