import type { SettingName } from './settings.js';

/** A setting's name as an attribute: `borderColor` is `border-color`. */
export function attributeOf(name: SettingName): string {
  return name.replace(/[A-Z]/g, '-$&').toLowerCase();
}
