import type { Feature } from '../../core/features.js';
import { chooseDockedLayout } from './layout.js';
import { drawerReaders, isSheet } from './settings.js';
import { drawerStyles } from './styles.js';

/** Shows a popup as a bottom sheet, or as a drawer at any edge of the screen. */
export const drawerFeature: Feature = {
  name: 'drawer',
  settings: drawerReaders,
  styles: drawerStyles,
  requiresModal: isSheet,
  dimsWhenSuspended: (settings) => settings.drawer !== false && !isSheet(settings),
  chooseLayout: chooseDockedLayout,
};
