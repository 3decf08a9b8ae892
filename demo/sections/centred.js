import { showPopupAsync } from 'awaitable-popup';

export const id = 'centred';
export const title = 'Centred';
export const summary = `With no anchor, a popup stands in the middle of the screen.
  Answer it, press Escape or click outside: the outcome says which you did.`;

export const markup = /* HTML */ `
  <button id="send">Send invoice</button>

  <app-popup id="invoice">
    <h3 slot="header">Send the invoice?</h3>
    <p>Ada will get it by email in a few minutes.</p>
    <button slot="footer" data-popup-dismiss="later">Later</button>
    <button slot="footer" data-popup-dismiss="send">Send</button>
  </app-popup>
`;

export function script(log) {
  document.querySelector('#send').onclick = async () => {
    log(await showPopupAsync('invoice'));
  };
}
