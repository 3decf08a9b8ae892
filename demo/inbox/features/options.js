import {
  menuAsync,
  watchMenuButton,
} from 'awaitable-popup';
import { mailbox } from '../mailbox.js';

export const title = 'Menu button';
export const hint =
  'Press the sliders beside Compose, or Down on them. The ticks keep the menu open, and the last item is a real link.';
export const code = [watchOptions, listOptions];

export function watchOptions(button) {
  function onSelect(value, { checked }) {
    if (value !== 'compact') mailbox.set({ sortBy: value });
    else mailbox.set({ isCompact: checked });
  }
  watchMenuButton(button, (options) =>
    menuAsync(listOptions(), { ...options, onSelect }),
  );
}

function listOptions() {
  const order = (label, value) => ({
    label,
    value,
    radioGroup: 'order',
    checked: mailbox.sortBy === value,
    keepOpen: true,
  });
  return [
    { heading: 'Sort by' },
    order('Date', 'date'),
    order('Sender', 'from'),
    order('Subject', 'subject'),
    { separator: true },
    {
      label: 'Compact rows',
      value: 'compact',
      checked: mailbox.isCompact,
      keepOpen: true,
    },
    {
      label: 'Download',
      hint: 'This folder, as text',
      href: mailbox.textUrl,
      download: `${mailbox.folder}.txt`,
    },
  ];
}
