import { jobs as bare } from './bare.js';

/** The usual lock: hide the overflow of `<body>`, and pad it by the width that the scrollbar had. */
function show(request) {
  const { style } = document.body;
  style.paddingRight = `${innerWidth - document.documentElement.clientWidth}px`;
  style.overflow = 'hidden';
  const showing = bare.modal.show(request);
  return { ...showing, closed: showing.closed.then(() => (style.overflow = style.paddingRight = '')) };
}

export const jobs = { modal: { ...bare.modal, show } };
