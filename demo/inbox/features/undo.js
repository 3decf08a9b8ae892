import { toastAsync } from 'awaitable-popup';
import { mailbox, subjectOf } from '../mailbox.js';

export const title = 'Undo';
export const hint =
  'Delete or move a mail. F6 takes the keyboard to the toast. After three, the stack counts those that wait.';
export const code = [deleteMail, moveMail, offerUndo];

export async function deleteMail(mail) {
  mailbox.edit(mail, { isDeleted: true });
  if (await offerUndo(`Deleted “${subjectOf(mail)}”`)) {
    mailbox.edit(mail, { isDeleted: false });
  }
}

export async function moveMail(mail, folder) {
  const before = mail.folder;
  mailbox.edit(mail, { folder });
  const message = `Moved “${subjectOf(mail)}” to ${folder}`;
  if (await offerUndo(message)) {
    mailbox.edit(mail, { folder: before });
  }
}

async function offerUndo(message) {
  const { result } = await toastAsync(message, {
    buttons: ['Undo'],
  });
  return result === 'Undo';
}
