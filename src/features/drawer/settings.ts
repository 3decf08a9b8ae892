import { viewportWidth } from '../../platform/globals.js';
import { keywordReader, readAmount, readBoolean, type SettingReaders } from '../../shared/settings/readers.js';
import type { Settings } from '../../shared/settings/settings.js';

const edges = keywordReader(['end', 'start', 'left', 'right', 'top', 'bottom']);

export const drawerReaders: SettingReaders = {
  sheet: { read: (text) => readBoolean(text) ?? readAmount(text, 'px'), expected: 'true, false or a width in px' },
  drawer: {
    read(text, value) {
      const isOn = readBoolean(text);
      if (isOn === undefined) return edges.read(text, value);
      return isOn ? 'end' : false;
    },
    expected: edges.expected,
  },
};

/** Whether a popup is a bottom sheet at the viewport's current width. */
export function isSheet({ sheet }: Pick<Settings, 'sheet'>): boolean {
  return typeof sheet === 'number' ? viewportWidth() < sheet : sheet;
}
