import { readSetting, settingNames, type SettingName, type Settings } from '../../shared/settings/settings.js';

/**
 * One popup's settings. A showing's options stand in for the popup's own values until those are set again, and the
 * app's defaults for values that it does not have.
 */
export class SettingValues {
  readonly #own: Partial<Settings> = {};
  #options: Partial<Settings> = {};
  #defaults: Partial<Settings> = {};

  get<Name extends SettingName>(name: Name): Settings[Name] {
    return this.#sourceOf(name)[name] ?? readSetting(name);
  }

  set(name: SettingName, value: unknown): void {
    if (value === undefined || value === null) Reflect.deleteProperty(this.#own, name);
    else Object.assign(this.#own, { [name]: readSetting(name, value) });
    Reflect.deleteProperty(this.#options, name);
  }

  /** Drops the last showing's options, and takes up the defaults for the next. */
  reset(defaults: Partial<Settings>): void {
    this.#options = {};
    this.#defaults = defaults;
  }

  /** Takes up a showing's options, or changes to them. One that is `undefined` no longer stands in. */
  useOptions(options: Partial<Record<SettingName, unknown>>): void {
    for (const name of settingNames) {
      if (name === 'open' || !(name in options)) continue;
      if (options[name] === undefined) Reflect.deleteProperty(this.#options, name);
      else Object.assign(this.#options, { [name]: readSetting(name, options[name]) });
    }
  }

  #sourceOf(name: SettingName): Partial<Settings> {
    if (name in this.#options) return this.#options;
    return name in this.#own ? this.#own : this.#defaults;
  }
}
