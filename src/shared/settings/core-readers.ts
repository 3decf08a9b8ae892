import { isObject } from '../../platform/is-object.js';
import { supports } from '../../platform/style/supports.js';
import { isSize } from './read-size.js';
import {
  booleanReader,
  durationReader,
  keywordReader,
  placementReader,
  readBoolean,
  type Reader,
  type SettingReaders,
} from './readers.js';

const colorReader: Reader<string> = {
  read: (text, value) => (text && supports('color', text) ? String(value) : undefined),
  expected: 'a CSS colour',
};

const lightDismissKeywords = keywordReader(['any', 'escape', 'none']);

/** The readers of the settings that every popup has, whichever features the app imports. */
export const coreReaders: SettingReaders = {
  open: booleanReader,
  busy: booleanReader,
  label: { read: (_, value) => (isObject(value) ? undefined : String(value)), expected: 'some text' },
  placement: placementReader,
  size: {
    read: (_, value) => (isSize(value) ? value : undefined),
    expected: 'a width and a height, such as "320 auto"',
  },
  color: colorReader,
  borderColor: colorReader,
  motion: keywordReader(['fade', 'zoom', 'slide', 'none']),
  alertdialog: booleanReader,
  closeButton: booleanReader,
  lightDismiss: {
    read(text, value) {
      const isOn = readBoolean(text);
      if (isOn === undefined) return lightDismissKeywords.read(text, value);
      return isOn ? 'any' : 'none';
    },
    expected: lightDismissKeywords.expected,
  },
  whenBusy: keywordReader(['auto', 'queue', 'stack', 'replace', 'reject']),
  whenSuspended: keywordReader(['auto', 'dim', 'hide']),
  returnFocus: booleanReader,
  timeout: durationReader,
  countdown: booleanReader,
};
