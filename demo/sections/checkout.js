import { showPopupAsync } from 'awaitable-popup';
import 'awaitable-popup/pages';

export const id = 'checkout';
export const title = 'Pages and sheets';
export const summary = `A stack of pages in one popup. On a phone it is a sheet that you can swipe away, and the
  browser's Back button pops a page.`;

export const markup = /* HTML */ `
  <button id="buy">Check out</button>

  <app-popup id="order-steps" size="360 auto" sheet="600" history>
    <popup-nav>
      <popup-page heading="Your basket">
        <p>House blend, 500 g: <b>€14</b></p>
        <button slot="footer" data-popup-push="delivery">Delivery</button>
      </popup-page>
      <popup-page id="delivery" heading="Delivery">
        <form>
          <label>Street <input id="street" /></label>
          <label>Town <input id="town" value="Lisbon" /></label>
        </form>
        <button slot="footer" data-popup-push="payment">Payment</button>
      </popup-page>
      <popup-page id="payment" heading="Payment">
        <p>You pay at the door. Nothing is sent from this demo.</p>
        <button slot="footer" data-popup-dismiss="ordered">Place order</button>
      </popup-page>
    </popup-nav>
  </app-popup>
`;

export function script(log) {
  document.querySelector('#buy').onclick = async () => {
    log(await showPopupAsync('order-steps'));
  };
}
