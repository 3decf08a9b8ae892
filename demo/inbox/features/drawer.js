import { showPopupAsync } from 'awaitable-popup';
import { mailbox } from '../mailbox.js';

export const title = 'Drawer';
export const hint =
  'Press the button beside the folder’s name. A swipe sends the drawer back.';
export const code = [chooseFolder];

export const markup = /* HTML */ `
  <app-popup id="folders" drawer="start" size="280"
    close-button history>
    <h3 slot="header">Folders</h3>
    <nav aria-label="Folders">
      <button data-popup-dismiss="Inbox">Inbox</button>
      <button data-popup-dismiss="Drafts">Drafts</button>
      <button data-popup-dismiss="Sent">Sent</button>
      <button data-popup-dismiss="Bills">Bills</button>
      <button data-popup-dismiss="Archive">Archive</button>
    </nav>
  </app-popup>
`;

export async function chooseFolder() {
  const { result } = await showPopupAsync('folders');
  if (result) mailbox.set({ folder: result });
}
