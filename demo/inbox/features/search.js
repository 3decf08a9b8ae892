import { chooseAsync } from 'awaitable-popup';
import { mailbox, subjectOf } from '../mailbox.js';
import { read } from './sheet.js';

export const title = 'Picker';
export const hint =
  'Press the magnifying glass, and type part of a subject, a sender or a folder. Enter opens the mail.';
export const code = [findMail];

export async function findMail() {
  const choices = mailbox.all.map((mail) => ({
    label: subjectOf(mail),
    hint: `${mail.from} · ${mail.folder}`,
    value: mail,
  }));
  const mail = await chooseAsync('Find a mail', choices, {
    search: true,
    sheet: 600,
    history: true,
  });
  if (mail) read(mail);
}
