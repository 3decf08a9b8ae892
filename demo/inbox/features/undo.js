import { toastAsync } from 'awaitable-popup';
import { mailbox } from '../mailbox.js';

export const title = 'Undo';
export const hint =
  'Delete a mail with its bin. F6 takes the keyboard to the toast.';
export const code = [deleteMail];

export async function deleteMail(mail) {
  mailbox.edit(mail, { isDeleted: true });
  const { result } = await toastAsync(
    `Deleted “${mail.subject}”`,
    { buttons: ['Undo'] },
  );
  if (result === 'Undo') {
    mailbox.edit(mail, { isDeleted: false });
  }
}
