import { showPopupAsync } from 'awaitable-popup';
import 'awaitable-popup/pages';
import { mailbox } from '../mailbox.js';

export const title = 'Wizard';
export const hint =
  'Press Away. The browser’s Back goes back a step, and on a phone it is a sheet.';
export const code = [setAway];

export const markup = /* HTML */ `
  <app-popup id="away" size="380" sheet="600" history>
    <popup-nav>
      <popup-page heading="Going away?">
        <p>Whoever writes to you gets one reply.</p>
        <button slot="footer" class="popup-affirmative"
          data-popup-push="reply" autofocus>Set up</button>
      </popup-page>
      <popup-page id="reply" heading="Your reply">
        <label>
          Message
          <textarea name="reply" autofocus
            form="return">Back soon.</textarea>
        </label>
        <button slot="footer" class="popup-affirmative"
          data-popup-push="until">Next</button>
      </popup-page>
      <popup-page id="until" heading="Until when?">
        <form id="return" method="dialog">
          <label>
            Back on
            <input name="day" value="Monday" required
              pattern=".*\\S.*" autofocus
              title="Type more than spaces.">
          </label>
        </form>
        <button slot="footer" class="popup-affirmative"
          form="return">Turn on</button>
      </popup-page>
    </popup-nav>
  </app-popup>
`;

export async function setAway() {
  const { result } = await showPopupAsync('away');
  if (result) mailbox.set({ away: result });
}
