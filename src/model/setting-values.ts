import { readSetting, settingNames, type SettingName, type Settings } from './settings.js';

/** One popup's settings. A showing's options stand in for the popup's own values, until those are set again. */
export class SettingValues {
  readonly #own: Partial<Settings> = {};
  #options: Partial<Settings> = {};

  get<Name extends SettingName>(name: Name): Settings[Name] {
    const values: Partial<Settings> = name in this.#options ? this.#options : this.#own;
    return values[name] ?? readSetting(name);
  }

  set(name: SettingName, value: unknown): void {
    Object.assign(this.#own, { [name]: readSetting(name, value) });
    Reflect.deleteProperty(this.#options, name);
  }

  /** Takes up a showing's options, in place of those of the showing before. */
  useOptions(options: Partial<Record<SettingName, unknown>>): void {
    const given = settingNames.filter((name) => name !== 'open' && options[name] !== undefined);
    this.#options = Object.fromEntries(given.map((name) => [name, readSetting(name, options[name])]));
  }
}
