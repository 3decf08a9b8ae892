import { showPopupAsync } from 'awaitable-popup';

export const id = 'anchored';
export const title = 'Anchored';
export const summary = `Give an <code>anchor</code>, a <code>placement</code> and, if you like, an <code>arrow</code>.
  Each side also has a <code>-start</code> and an <code>-end</code>. Where there is no room, the popup flips or shifts.`;

export const markup = /* HTML */ `
  <button name="side">top</button>
  <button name="side">right</button>
  <button name="side">left</button>
  <button name="side">bottom-start</button>

  <app-popup id="tip" label="Tip" arrow>
    <p>I follow my anchor.</p>
    <button slot="footer" data-popup-dismiss="ok">Got it</button>
  </app-popup>
`;

export function script(log) {
  for (const anchor of document.getElementsByName('side')) {
    anchor.onclick = async () => {
      const placement = anchor.textContent;
      log(await showPopupAsync('tip', { anchor, placement }));
    };
  }
}
