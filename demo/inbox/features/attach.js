import { toastAsync } from 'awaitable-popup';

export const title = 'Over a modal';
export const hint =
  'Press Compose, then Add a photo. The toast’s button works, and the modal stays.';
export const code = [watchAttach];

export function watchAttach(button, attached) {
  button.onclick = async () => {
    attached.value = 'harbour.jpg, 1.2 MB';
    const { result } = await toastAsync('Photo attached', {
      buttons: ['Remove'],
      key: 'photo',
    });
    if (result === 'Remove') attached.value = '';
  };
}
