import * as bare from './bare.js';

export const { markup } = bare;

/** The usual lock: hide the overflow of `<body>`, and pad it by the width that the scrollbar had. */
export function show(dialog) {
  const { style } = document.body;
  style.paddingRight = `${innerWidth - document.documentElement.clientWidth}px`;
  style.overflow = 'hidden';
  const showing = bare.show(dialog);
  return { ...showing, closed: showing.closed.then(() => (style.overflow = style.paddingRight = '')) };
}
