import { booleanReader, type SettingReaders } from '../../shared/settings/readers.js';

export const menuReaders: SettingReaders = { menu: booleanReader };
