import { showPopupAsync } from 'awaitable-popup';

export const id = 'queued';
export const title = 'Queued';
export const summary = `One popup shows at a time, and no request is lost.
  Ask for three at once and they take turns, each with its own answer.`;

export const markup = /* HTML */ `
  <button id="notify">Show three at once</button>

  <app-popup id="saved" size="280 auto">
    <h3 slot="header">Draft saved</h3>
    <p>Two more are waiting.</p>
    <button slot="footer" data-popup-dismiss="first">Next</button>
  </app-popup>
  <app-popup id="synced" size="280 auto">
    <h3 slot="header">Photos synced</h3>
    <p>One more is waiting.</p>
    <button slot="footer" data-popup-dismiss="second">Next</button>
  </app-popup>
  <app-popup id="updated" size="280 auto">
    <h3 slot="header">Update ready</h3>
    <p>That was the last.</p>
    <button slot="footer" data-popup-dismiss="third">Done</button>
  </app-popup>
`;

export function script(log) {
  document.querySelector('#notify').onclick = () => {
    showPopupAsync('saved').then(log);
    showPopupAsync('synced').then(log);
    showPopupAsync('updated').then(log);
  };
}
