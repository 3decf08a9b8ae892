import type { SettingName } from './settings.js';

/**
 * Which entry point provides which settings, for the warning about a missing import and for lazy loading. Features are also called in this
 * order, whatever order the app imports them in.
 */
export const settingsByEntryPoint = {
  anchor: ['anchor', 'offset', 'crossOffset', 'arrow'],
  drawer: ['sheet', 'drawer'],
  modeless: ['modeless'],
  history: ['history', 'endOnNavigation'],
  guests: ['guests'],
  drag: ['snapPoints', 'snap', 'movable', 'resizable'],
  menu: ['menu'],
} satisfies Record<string, SettingName[]>;
