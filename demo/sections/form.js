import { showPopupAsync } from 'awaitable-popup';

export const id = 'form';
export const title = 'A form';
export const summary = `A <code>&lt;form method="dialog"&gt;</code> answers with an object of its fields,
  once the browser finds them valid.`;

export const markup = /* HTML */ `
  <button id="invite">Invite someone</button>

  <app-popup id="invitation" size="340 auto">
    <h3 slot="header">Invite someone</h3>
    <form id="guest" method="dialog">
      <label>Name <input name="name" required /></label>
      <label><input name="admin" type="checkbox" /> Admin</label>
    </form>
    <button slot="footer" data-popup-dismiss>Cancel</button>
    <button slot="footer" form="guest">Invite</button>
  </app-popup>
`;

export function script(log) {
  document.querySelector('#invite').onclick = async () => {
    log(await showPopupAsync('invitation'));
  };
}
