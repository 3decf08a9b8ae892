import { css } from 'lit';

export const anchorStyles = css`
  /* The anchor has scrolled out of view. Hiding the panel with the visibility property would make it lose focus. */
  .clipped {
    clip-path: inset(50%);
  }

  [part='arrow'] {
    position: absolute;
    box-sizing: border-box;
    width: 12px;
    height: 12px;
    border: inherit;
    background: inherit;
    clip-path: polygon(0 0, 100% 0, 0 100%);
  }
  .bottom {
    top: -6px;
    rotate: 45deg;
  }
  .top {
    bottom: -6px;
    rotate: 225deg;
  }
  .right {
    left: -6px;
    rotate: -45deg;
  }
  .left {
    right: -6px;
    rotate: 135deg;
  }

  @media print {
    [part='arrow'] {
      display: none;
    }
  }
`;
