import { booleanReader, type SettingReaders } from '../../shared/settings/readers.js';

export const historyReaders: SettingReaders = { history: booleanReader, endOnNavigation: booleanReader };
