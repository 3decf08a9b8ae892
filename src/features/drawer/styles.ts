import { css } from 'lit';

/** For a sheet or a drawer. `OpenPanel` sets the panel's `data-edge`. */
export const drawerStyles = css`
  [data-edge] {
    padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom) env(safe-area-inset-left);
    /* A panel with no width, as before its content has loaded, would be mistaken for one that is not rendered. */
    min-width: 1px;
    opacity: 1;
    transition-duration: calc(var(--popup-duration, 180ms) * 2);
    transition-property: translate, box-shadow;
    transition-timing-function: cubic-bezier(0.25, 0.8, 0.2, 1);
  }
  [data-edge]:is([data-motion='none'], [data-look='hidden']) {
    transition: none;
  }
  [data-edge]:is([data-look='leaving'], [data-look='loading'], :not([data-look])) {
    box-shadow: none;
    translate: var(--_off-screen);
  }
  /* Fills the gap at the screen's edge when the panel is dragged further than fully open. */
  [data-edge]::after {
    content: '';
    position: absolute;
    inset: var(--_beyond);
    background: inherit;
  }

  [data-edge='bottom'] {
    --_off-screen: 0 100%;
    --_beyond: calc(100% - 1px) 0 -3rem;
    padding-top: 0;
    border-bottom: 0;
    border-bottom-right-radius: 0;
    border-bottom-left-radius: 0;
  }
  [data-edge='bottom'].full {
    padding-top: env(safe-area-inset-top);
  }
  [data-edge='top'] {
    --_off-screen: 0 -100%;
    --_beyond: -3rem 0 calc(100% - 1px);
    padding-bottom: 0;
  }
  [data-edge='left'] {
    --_off-screen: -100%;
    --_beyond: 0 calc(100% - 1px) 0 -3rem;
    --_handle: 0 0 0 auto;
    padding-right: 0;
  }
  [data-edge='right'] {
    --_off-screen: 100%;
    --_beyond: 0 -3rem 0 calc(100% - 1px);
    --_handle: 0 auto 0 0;
    padding-left: 0;
  }
  [data-presentation='drawer'] {
    border-width: 0;
    border-radius: 0;
  }
  [data-presentation='drawer'][data-edge='bottom'] {
    border-top-width: 1px;
  }
  [data-edge='top'] {
    border-bottom-width: 1px;
  }
  [data-edge='left'] {
    border-right-width: 1px;
  }
  [data-edge='right'] {
    border-left-width: 1px;
  }

  [data-edge] [part='handle'] {
    position: relative;
    flex: none;
    height: 1.5rem;
    background: linear-gradient(#8888 0 0) center / 2.25rem 4px no-repeat;
    forced-color-adjust: none;
    cursor: grab;
    -webkit-user-select: none;
    user-select: none;
  }
  [data-edge='bottom'] [part='handle'] {
    margin-bottom: -0.75rem;
  }
  [data-edge='bottom'] [part='close'] {
    margin-top: 0.75rem;
  }
  [data-edge='top'] [part='handle'] {
    order: 1;
    margin-top: -0.75rem;
  }
  :is([data-edge='left'], [data-edge='right']) [part='handle'] {
    position: absolute;
    inset: var(--_handle);
    width: 0.875rem;
    height: 4rem;
    margin-block: auto;
    background-size: 4px 2.25rem;
  }
  /* This drawer cannot be swiped away, so it shows no handle. */
  [data-presentation='drawer'][data-fixed] [part='handle'] {
    visibility: hidden;
  }

  @media (prefers-reduced-motion) {
    [data-edge] {
      transition: none;
    }
  }
`;
