import { showPopupAsync } from 'awaitable-popup';

export const id = 'guard';
export const title = 'A guard';
export const summary = `<code>beforeDismiss</code> keeps a popup open by giving <code>false</code>.
  It may be async, so it can ask the user. Open the draft, then press Escape or click outside.`;

export const markup = /* HTML */ `
  <button id="edit">Open draft</button>

  <app-popup id="draft" size="340 auto">
    <h3 slot="header">Unsaved draft</h3>
    <p>Try to leave without saving.</p>
    <button slot="footer" data-popup-dismiss="saved">Save</button>
  </app-popup>
  <app-popup id="discard">
    <h3 slot="header">Discard the draft?</h3>
    <p>Your changes will be lost.</p>
    <button slot="footer" data-popup-dismiss="no">Keep editing</button>
    <button slot="footer" data-popup-dismiss="yes">Discard</button>
  </app-popup>
`;

export function script(log) {
  async function beforeDismiss({ isLightDismissed }) {
    if (!isLightDismissed) return true;
    const { result } = await showPopupAsync('discard');
    return result === 'yes';
  }
  document.querySelector('#edit').onclick = async () => {
    log(await showPopupAsync('draft', { beforeDismiss }));
  };
}
