import { anchorReaders } from '../features/anchor/settings.js';
import { readSnapPoints } from '../features/drag/read-snap-points.js';
import { dragReaders } from '../features/drag/settings.js';
import { drawerReaders } from '../features/drawer/settings.js';
import { guestsReaders } from '../features/guests/settings.js';
import { historyReaders } from '../features/history/settings.js';
import { modelessReaders } from '../features/modeless/settings.js';
import { menuReaders } from '../menu/declared/settings.js';
import { pickOptions } from '../shared/check-options.js';
import { coreReaders } from '../shared/settings/core-readers.js';
import { readWith, type SettingReaders } from '../shared/settings/readers.js';
import { settingNames, type SettingName, type Settings } from '../shared/settings/settings.js';

/** The readers of the core and of every feature. A fake cannot know which features the app imports. */
const readers: SettingReaders = {
  ...coreReaders,
  ...anchorReaders,
  ...dragReaders,
  ...drawerReaders,
  ...guestsReaders,
  ...historyReaders,
  ...menuReaders,
  ...modelessReaders,
};

type GivenSettings = Partial<Record<SettingName, unknown>>;

function read<Name extends SettingName>(name: Name, value: unknown): Settings[Name] | undefined {
  const reader = readers[name];
  return reader && readWith<Name>(reader, name, value);
}

/** @internal Warns about each setting among `names` whose value a real popup could not read. */
export function checkSettings(options: object | undefined, names: readonly string[]): void {
  const { snapPoints, ...others }: GivenSettings = pickOptions({ ...options }, names);
  const given: GivenSettings = others;
  for (const name of settingNames) read(name, given[name]);
  const points = read('snapPoints', snapPoints);
  if (points) readSnapPoints(points);
}
