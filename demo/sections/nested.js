import { showPopupAsync } from 'awaitable-popup';

export const id = 'nested';
export const title = 'Nested';
export const summary = `A popup can await another.
  The first is suspended while the second shows, then comes back as it was.`;

export const markup = /* HTML */ `
  <button id="order">Order coffee</button>

  <app-popup id="coffee" size="320 auto">
    <h3 slot="header">Your order</h3>
    <p>One flat white, with <b id="milk">whole</b> milk.</p>
    <button slot="footer" id="change">Change milk</button>
    <button slot="footer" data-popup-dismiss="ordered">Order</button>
  </app-popup>
  <app-popup id="milks" anchor="change" arrow>
    <h3 slot="header">Which milk?</h3>
    <p>Both cost the same.</p>
    <button slot="footer" data-popup-dismiss="whole">Whole</button>
    <button slot="footer" data-popup-dismiss="oat">Oat</button>
  </app-popup>
`;

export function script(log) {
  document.querySelector('#order').onclick = async () => {
    log(await showPopupAsync('coffee'));
  };
  document.querySelector('#change').onclick = async () => {
    const { result } = await showPopupAsync('milks');
    if (result) document.querySelector('#milk').textContent = result;
  };
}
