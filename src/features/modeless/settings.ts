import { booleanReader, type SettingReaders } from '../../shared/settings/readers.js';

export const modelessReaders: SettingReaders = { modeless: booleanReader };
