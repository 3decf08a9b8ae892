import { withToastAsync } from 'awaitable-popup';
import { mailbox } from '../mailbox.js';
import { read } from './sheet.js';

export const title = 'Task toast';
export const hint =
  'Press Sync. One toast follows the task from its start to its end. Every second try fails here, and offers Retry.';
export const code = [checkMail, button];

export function checkMail() {
  if (mailbox.isSyncing) return;
  withToastAsync(mailbox.fetchNew(), {
    key: 'sync',
    message: 'Checking for mail',
    success: (mail) => `New mail from ${mail.from}`,
    successOptions: (mail) => ({
      buttons: [button('Read', () => void read(mail))],
    }),
    failure: (error) => error.message,
    failureOptions: {
      buttons: [button('Retry', checkMail)],
    },
  }).catch(() => {}); // The toast has shown the error.
}

function button(label, action) {
  return { label, value: label, action };
}
