import { pageWide } from '../page-wide.js';
import { coreReaders } from './core-readers.js';
import { readAmount, readBoolean, readWith, type Reader, type SettingReaders } from './readers.js';
import { initialSettings, type SettingName, type Settings } from './settings.js';

/** The readers of the features that have been imported. */
const featureReaders = pageWide<SettingReaders>('featureReaders', () => ({}));

export function addSettingReaders(readers: SettingReaders): void {
  Object.assign(featureReaders, readers);
}

function readerFor<Name extends SettingName>(name: Name): Reader<Settings[Name]> | undefined {
  return coreReaders[name] ?? featureReaders[name];
}

/**
 * The reader for a setting whose feature has not been imported. Nothing acts on such a setting, but its property
 * still returns a sensible value, and the warning about the missing import can tell `"false"` from a real request.
 */
function fallbackReaderFor<Name extends SettingName>(name: Name): Reader<Settings[Name]> {
  const type = typeof initialSettings[name];
  const read = (text: string, value: unknown) => {
    if (type === 'boolean') return readBoolean(text) ?? value;
    return type === 'number' ? (readAmount(text, 'px') ?? value) : value;
  };
  return { read, expected: '' } as Reader<Settings[Name]>;
}

/** Reads any setting as people type it. A value that cannot be read gets a warning, and the initial value is used. */
export function readSetting<Name extends SettingName>(name: Name, value?: unknown): Settings[Name] {
  return readWith(readerFor(name) ?? fallbackReaderFor(name), name, value);
}

/** Settings that have been given a value. Each function returns its setting as it has been read. */
export type StoredSettings = { [Name in SettingName]?: () => Settings[Name] };

/** Reads a value now, and stores it. If the setting's feature is imported only later, the value is read again then. */
export function storeSetting<Name extends SettingName>(
  settings: { [Key in Name]?: () => Settings[Key] },
  name: Name,
  given: unknown,
): void {
  let reader = readerFor(name);
  let value = readSetting(name, given);
  if (reader) given = undefined; // It may be an event, which would keep its target in memory.
  settings[name] = () => {
    if (reader) return value;
    reader = readerFor(name);
    if (reader) value = readSetting(name, given);
    return value;
  };
}
