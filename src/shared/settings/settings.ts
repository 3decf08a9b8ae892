import { anchorReader, placementReader } from '../../features/anchor/settings.js';
import { viewportWidth } from '../../platform/globals.js';
import { isObject } from '../../platform/is-object.js';
import type { Live } from '../../platform/live.js';
import { describe, warn } from '../errors.js';
import type { PopupMotion, WhenBusy } from '../options.js';
import {
  colorReader,
  drawerReader,
  durationReader,
  flagReader,
  indexReader,
  lightDismissReader,
  pixelsReader,
  selectorReader,
  sheetReader,
  sizeReader,
  snapPointsReader,
  textReader,
  wordReader,
  type Reader,
} from './readers.js';

/** The settings of `<app-popup>`. Each is an attribute, a property and, but for `open`, an option. */
const definitions = {
  open: flagReader,
  arrow: flagReader,
  busy: flagReader,
  history: flagReader,
  endOnNavigation: flagReader,
  modeless: flagReader,
  sheet: sheetReader,
  drawer: drawerReader,
  snapPoints: snapPointsReader,
  snap: indexReader,
  movable: flagReader,
  resizable: flagReader,
  guests: selectorReader,
  color: colorReader,
  borderColor: colorReader,
  label: textReader,
  anchor: anchorReader,
  placement: placementReader,
  offset: pixelsReader(8),
  crossOffset: pixelsReader(0),
  returnFocus: { ...flagReader, initial: true },
  alertdialog: flagReader,
  size: sizeReader,
  lightDismiss: lightDismissReader,
  whenBusy: wordReader<WhenBusy>(['auto', 'queue', 'stack', 'replace', 'reject']),
  timeout: durationReader,
  countdown: flagReader,
  closeButton: flagReader,
  motion: wordReader<PopupMotion>(['fade', 'zoom', 'slide', 'none']),
};

export type SettingName = keyof typeof definitions;

/** The value of each setting, as its reader gives it. */
export type Settings = { [Name in SettingName]: (typeof definitions)[Name]['initial'] };

/** The settings that a behaviour reads, kept up to date. */
export type LiveSettings<Name extends SettingName> = Live<Readonly<Pick<Settings, Name>>>;

const readers: { [Name in SettingName]: Reader<Settings[Name]> } = definitions;

function isSettingName(name: string): name is SettingName {
  return Object.hasOwn(definitions, name);
}

export const settingNames = Object.keys(definitions).filter(isSettingName);

/** A setting's name as an attribute. */
export function attributeOf(name: SettingName): string {
  return name.replace(/[A-Z]/g, '-$&').toLowerCase();
}

/** Reads a setting as people type it. What cannot be read gets a warning, and the default. */
export function readSetting<Name extends SettingName>(name: Name, value?: unknown): Settings[Name] {
  const { read, expected, initial } = readers[name];
  if (value === undefined || value === null) return initial;
  const word = wordOf(value);
  const isEmpty = word === '' && !isObject(value);
  // An attribute with no value, or with its own name as in XHTML, turns a flag on. For the rest, empty is unset.
  if (typeof initial === 'boolean' && (isEmpty || word === attributeOf(name))) return readSetting(name, true);
  if (isEmpty) return initial;

  const known = read(word, value);
  if (known !== undefined) return known;
  warn(`${attributeOf(name)} cannot be ${describe(value)}, so the default applies. Give ${expected}.`);
  return initial;
}

function wordOf(value: unknown): string {
  return isObject(value) ? '' : String(value).normalize('NFKC').trim().toLowerCase();
}

/** Whether the popup is a bottom sheet in the viewport as it is now. */
export function isSheet({ sheet }: Pick<Settings, 'sheet'>): boolean {
  return typeof sheet === 'number' ? viewportWidth() < sheet : sheet;
}
