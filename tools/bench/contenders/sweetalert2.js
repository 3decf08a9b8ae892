import Swal from 'sweetalert2';
import { title, words } from '../page/content.js';

function show({ isAnimated }) {
  const [opened, closed] = [Promise.withResolvers(), Promise.withResolvers()];
  const answered = Swal.fire({
    title,
    html: words,
    animation: isAnimated,
    showCancelButton: true,
    cancelButtonText: 'Keep',
    confirmButtonText: 'Delete',
    customClass: { confirmButton: 'yes' },
    // `didOpen` comes before the entrance is over.
    didOpen: (popup) => opened.resolve(Promise.all(popup.getAnimations().map((entrance) => entrance.finished))),
    didClose: closed.resolve,
  });
  return { opened: opened.promise, answered, closed: closed.promise };
}

export const jobs = { modal: { show } };
