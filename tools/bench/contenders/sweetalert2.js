import Swal from 'sweetalert2';
import { title, words } from '../page/content.js';

// It declares nothing in the page.
export const markup = { centred: '' };

export function show() {
  const [opened, closed] = [Promise.withResolvers(), Promise.withResolvers()];
  const answered = Swal.fire({
    title,
    html: words,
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
