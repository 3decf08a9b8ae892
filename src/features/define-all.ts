import { defineCoreElements, type PopupTagNames } from '../core/define.js';
import { registerFeature } from '../core/features.js';
import { fieldStyles } from '../fields/styles.js';
import { loaderStyles } from '../loader/styles.js';
import { extraFrameStyles } from '../ui/extra-styles.js';
import { anchorFeature } from './anchor/index.js';
import { drawerFeature } from './drawer/index.js';
import { guestsFeature } from './guests/index.js';
import { historyFeature } from './history/index.js';
import { modelessFeature } from './modeless/index.js';

/**
 * Registers the two elements, under other names if you like, with anchors, drawers, modeless popups, history and
 * guests. The first names on a page are the ones that the package uses for its own popups. It does nothing on a server,
 * and calling it again is harmless.
 */
export function definePopupElements(names?: PopupTagNames): void {
  // The features are registered by a call, because a production build would drop an import that has only side effects.
  for (const feature of [anchorFeature, drawerFeature, modelessFeature, historyFeature, guestsFeature]) {
    registerFeature(feature);
  }
  extraFrameStyles.add(fieldStyles).add(loaderStyles);
  defineCoreElements(names);
}
