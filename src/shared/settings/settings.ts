import type { Live } from '../../platform/live.js';
import type {
  DrawerEdge,
  LightDismiss,
  PopupAnchor,
  PopupMotion,
  PopupPlacement,
  PopupSize,
  PopupSnapPoints,
  WhenBusy,
  WhenSuspended,
} from '../options.js';

/**
 * The settings of `<app-popup>` that the core or a feature reads. Each is a property, an attribute and, except `open`,
 * an option.
 */
export interface Settings {
  open: boolean;
  busy: boolean;
  label: string | undefined;
  placement: PopupPlacement | undefined;
  size: PopupSize | undefined;
  color: string | undefined;
  borderColor: string | undefined;
  motion: PopupMotion;
  alertdialog: boolean;
  closeButton: boolean;
  lightDismiss: LightDismiss | boolean;
  whenBusy: WhenBusy;
  whenSuspended: WhenSuspended;
  returnFocus: boolean;
  timeout: number | undefined;
  countdown: boolean;
  anchor: PopupAnchor | null | undefined;
  offset: number;
  crossOffset: number;
  arrow: boolean;
  sheet: boolean | number;
  drawer: DrawerEdge | boolean;
  modeless: boolean;
  history: boolean;
  endOnNavigation: boolean;
  guests: string | undefined;
  snapPoints: PopupSnapPoints | undefined;
  snap: number;
  movable: boolean;
  resizable: boolean;
  menu: boolean;
}

export type SettingName = keyof Settings;

/** Some of a popup's settings, which may change while it shows. */
export type LiveSettings<Name extends SettingName> = Live<Readonly<Pick<Settings, Name>>>;

/** The value of each setting when it is not set. */
export const initialSettings: Readonly<Settings> = {
  open: false,
  busy: false,
  label: undefined,
  placement: undefined,
  size: undefined,
  color: undefined,
  borderColor: undefined,
  motion: 'fade',
  alertdialog: false,
  closeButton: false,
  lightDismiss: 'any',
  whenBusy: 'auto',
  whenSuspended: 'auto',
  returnFocus: true,
  timeout: undefined,
  countdown: false,
  anchor: undefined,
  offset: 8,
  crossOffset: 0,
  arrow: false,
  sheet: false,
  drawer: false,
  modeless: false,
  history: false,
  endOnNavigation: false,
  guests: undefined,
  snapPoints: undefined,
  snap: 0,
  movable: false,
  resizable: false,
  menu: false,
};

function isSettingName(name: string): name is SettingName {
  return Object.hasOwn(initialSettings, name);
}

export const settingNames = Object.keys(initialSettings).filter(isSettingName);
