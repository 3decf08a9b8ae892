import {
  menuAsync,
  watchContextMenu,
} from 'awaitable-popup';
import { mailbox } from '../mailbox.js';
import { deleteMail } from './undo.js';

export const title = 'Menu';
export const hint =
  'Press a row’s ⋯, right-click the row, or hold a finger on it.';
export const code = [showMenu, watchRows];

export async function showMenu(mail, options) {
  const { isStarred } = mail;
  const folders = ['Inbox', 'Bills', 'Archive'];
  const items = [
    { label: 'Starred', value: 'star', checked: isStarred },
    { label: 'Move to', choices: folders },
    { separator: true },
    { label: 'Delete', value: 'delete', destructive: true },
  ];
  const choice = await menuAsync(items, options);
  if (choice === 'delete') deleteMail(mail);
  else if (choice === 'star') mailbox.toggleStar(mail);
  else if (choice) mailbox.edit(mail, { folder: choice });
}

export function watchRows(list) {
  watchContextMenu(list, (anchor) => {
    const row = anchor.target.closest('li');
    if (row) showMenu(row.mail, { anchor });
  });
}
