import { withLoaderAsync } from 'awaitable-popup';

export const id = 'loader';
export const title = 'A loader';
export const summary = `The task starts at once. The loader comes only if it takes a while, and then stays long enough
  not to flash.`;

export const markup = /* HTML */ `<button id="upload">Upload photos</button>`;

export function script(log) {
  async function upload({ progress, signal }) {
    for (let count = 1; count <= 8; count++) {
      progress(count / 8, `Uploading photo ${count} of 8`);
      await new Promise((done) => setTimeout(done, 300));
      signal.throwIfAborted();
    }
    return 'uploaded';
  }
  // The button can be pressed again before the loader covers it.
  let isUploading = false;
  document.querySelector('#upload').onclick = async () => {
    if (isUploading) return;
    isUploading = true;
    try {
      log({ result: await withLoaderAsync(upload, { cancelable: true }) });
    } catch (error) {
      log({ error: error.name });
    }
    isUploading = false;
  };
}
