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
  document.querySelector('#upload').onclick = () =>
    withLoaderAsync(upload, { cancelable: true }).then(
      (result) => log({ result }),
      (error) => log({ error: error.name }),
    );
}
