// The floor for a modal popup: the least that stops the page from scrolling with nothing moving, fixed elements included.
import { once } from '../page/events.js';
import { jobs as bare } from './bare.js';

function show(request) {
  const root = document.documentElement;
  root.style.scrollbarGutter = 'stable';
  document.body.style.overflow = 'hidden';
  void once(request.popup, 'submit').then(() => {
    document.body.style.overflow = '';
    root.getBoundingClientRect(); // The scrollbar comes back into its gutter, which spares a layout of the page.
    root.style.scrollbarGutter = '';
  });
  return bare.modal.show(request);
}

export const jobs = { modal: { ...bare.modal, show } };
