import { booleanReader, type SettingReaders } from '../../shared/settings/readers.js';

export const dragReaders: SettingReaders = {
  // The heights themselves are read when the sheet is laid out.
  snapPoints: {
    read: (text, value) => (Array.isArray(value) ? value : text || undefined),
    expected: 'heights, such as "120 50% full"',
  },
  snap: { read: (text) => (/^\d+$/.test(text) ? Number(text) : undefined), expected: 'a whole number, from 0' },
  movable: booleanReader,
  resizable: booleanReader,
};
