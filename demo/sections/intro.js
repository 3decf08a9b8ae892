import { showPopupAsync } from 'awaitable-popup';

export const title = 'First example';

export const markup = /* HTML */ `
  <button id="delete">Delete file</button>

  <app-popup id="sure" anchor="delete" size="280 auto" arrow>
    <h2 slot="header">Delete this file?</h2>
    <p>This cannot be undone.</p>
    <button slot="footer" data-popup-dismiss="no">Keep</button>
    <button slot="footer" data-popup-dismiss="yes">Delete</button>
  </app-popup>
`;

export function script(log) {
  document.querySelector('#delete').onclick = async () => {
    const outcome = await showPopupAsync('sure');
    log(outcome);
  };
}
