import { storeSetting, type StoredSettings } from '../../shared/settings/read-setting.js';
import { initialSettings, settingNames, type SettingName, type Settings } from '../../shared/settings/settings.js';

/**
 * The values of one popup's settings. A call's option wins over the popup's own attribute or property, until that is
 * set again. The app's defaults apply where there is neither.
 */
export class SettingValues {
  readonly #own: StoredSettings = {};
  #options: StoredSettings = {};
  #defaults: StoredSettings = {};

  get<Name extends SettingName>(name: Name): Settings[Name] {
    const stored = this.#options[name] ?? this.#own[name] ?? this.#defaults[name];
    return stored ? stored() : initialSettings[name];
  }

  set(name: SettingName, value: unknown): void {
    if (value === undefined || value === null) this.#own[name] = undefined;
    else storeSetting(this.#own, name, value);
    this.#options[name] = undefined;
  }

  /** Drops the options of the last showing, and sets the defaults for the next. */
  reset(defaults: StoredSettings): void {
    this.#options = {};
    this.#defaults = defaults;
  }

  /** Applies a call's options, or changes to them. An option that is `undefined` stops overriding its setting. */
  useOptions(options: Partial<Record<SettingName, unknown>>): void {
    for (const name of settingNames) {
      if (name === 'open' || !(name in options)) continue;
      if (options[name] === undefined) this.#options[name] = undefined;
      else storeSetting(this.#options, name, options[name]);
    }
  }
}
