import {
  PopupController,
  toastAsync,
} from 'awaitable-popup';

export const title = 'Over a modal';
export const hint =
  'Press Compose, then Add a photo. The toast’s button works, and the modal stays.';
export const code = [attachPhoto];

export async function attachPhoto(popup, photo) {
  // Undo makes no sense once the mail has gone.
  const controller = new PopupController();
  const endToast = () => controller.dismiss();
  popup.addEventListener('dismissed', endToast);

  photo.value = 'harbour.jpg, 1.2 MB';
  const { result } = await toastAsync('Photo attached', {
    buttons: ['Undo'],
    key: 'photo',
    controller,
  });
  popup.removeEventListener('dismissed', endToast);
  if (result === 'Undo') photo.value = '';
}

export function watchAttach(popup) {
  const { photo, detach } = document.forms.draft.elements;
  const attach = popup.querySelector('#attach');
  attach.onclick = () => attachPhoto(popup, photo);
  detach.onclick = () => {
    photo.value = '';
    attach.focus();
  };
}
