import { withToastAsync } from 'awaitable-popup';
import { mailbox } from '../mailbox.js';

export const title = 'Task toast';
export const hint =
  'Press Sync. One toast follows the task from its start to its end.';
export const code = [checkMail];

export async function checkMail() {
  await withToastAsync(mailbox.fetchNew(), {
    message: 'Checking for mail',
    success: (mail) => `New mail from ${mail.from}`,
    failure: 'The server did not answer',
  });
}
