import { showPopupAsync } from 'awaitable-popup';

export const id = 'sized';
export const title = 'Sized';
export const summary = `A popup fits its content until you give a <code>size</code>: width, then height,
  in pixels, CSS lengths, <code>auto</code> or <code>full</code>. The body scrolls between the header and the footer.`;

export const markup = /* HTML */ `
  <button name="size">280 × 220</button>
  <button name="size">60% auto</button>
  <button name="size">full</button>

  <app-popup id="notes">
    <h3 slot="header">Room to read</h3>
    <p>A popup never leaves the screen, whatever size you ask for.</p>
    <p>When the words need more room than there is, they scroll.</p>
    <p>The title and the buttons stay where they are.</p>
    <button slot="footer" data-popup-dismiss="read">Done</button>
  </app-popup>
`;

export function script(log) {
  for (const button of document.getElementsByName('size')) {
    button.onclick = async () => {
      const size = button.textContent;
      log(await showPopupAsync('notes', { size }));
    };
  }
}
