import { showPopupAsync } from 'awaitable-popup';
import 'awaitable-popup/drag';
import { html } from 'lit';
import { mailbox } from '../mailbox.js';
import { compose } from './compose.js';
import { moveMail } from './undo.js';

export const title = 'Sheet';
export const hint =
  'Open a mail, and pull its handle up or down. Snap points come from awaitable-popup/drag.';
export const code = [read];

export async function read(mail) {
  if (mail.isDraft) return compose(mail);
  mailbox.edit(mail, { isUnread: false });
  const folder =
    mail.folder === 'Archive' ? 'Inbox' : 'Archive';
  const letter = html`
    <h3 slot="header">${mail.subject}</h3>
    <p class="sender">${mail.from} · ${mail.time}</p>
    <p class="photo" ?hidden=${!mail.photo}>
      Attached: ${mail.photo}
    </p>
    <p class="letter">${mail.text}</p>
    <button slot="footer" data-popup-dismiss=${folder}>
      Move to ${folder}
    </button>
  `;
  const { result } = await showPopupAsync(letter, {
    sheet: true,
    snapPoints: '280 60% full',
    closeButton: true,
    history: true,
  });
  if (result) moveMail(mail, result);
}
