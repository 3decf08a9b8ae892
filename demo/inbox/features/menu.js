import {
  menuAsync,
  watchContextMenu,
} from 'awaitable-popup';
import { mailbox } from '../mailbox.js';
import { deleteMail, moveMail } from './undo.js';

export const title = 'Menu';
export const hint =
  'Press a row’s ⋯, right-click the row, or hold a finger on it. Move to loads its folders as it opens.';
export const code = [showMenu, watchRows];

export async function showMenu(mail, options) {
  const { isStarred } = mail;
  const loadFolders = () => mailbox.foldersFor(mail);
  const items = [
    { label: 'Starred', value: 'star', checked: isStarred },
    { label: 'Move to', choices: loadFolders },
    { separator: true },
    { label: 'Delete', value: 'delete', destructive: true },
  ];
  const choice = await menuAsync(items, options);
  if (choice === 'delete') deleteMail(mail);
  else if (choice === 'star') mailbox.toggleStar(mail);
  else if (choice) moveMail(mail, choice);
}

export function watchRows(list) {
  watchContextMenu(list, (anchor) => {
    const row = anchor.target.closest('li');
    if (row) showMenu(row.mail, { anchor });
  });
}
