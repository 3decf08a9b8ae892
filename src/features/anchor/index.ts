import type { Feature } from '../../core/features.js';
import type { ActiveShowing } from '../../core/host/active-showing.js';
import { prepareToFloat } from '../../core/layout/screen-layout.js';
import type { Layout } from '../../core/showing/behaviour.js';
import { isNode } from '../../platform/dom/nodes.js';
import { describe, PopupError } from '../../shared/errors.js';
import { anchorElementOf } from './find-anchor.js';
import { followAnchor } from './follow-anchor.js';
import { anchorReaders } from './settings.js';
import { anchorStyles } from './styles.js';

function checkAnchor({ popup, anchor }: ActiveShowing): void {
  // `anchor="opener"` is allowed to match nothing, as when a timer shows the popup. The popup is then centred.
  const namesElement = isNode(popup.anchor) || (typeof popup.anchor === 'string' && popup.anchor !== 'opener');
  if (!namesElement || anchor) return;
  throw new PopupError(
    'not-found',
    `The anchor ${describe(popup.anchor)} is not in the page. Give an element that is, or its id, or leave the anchor out.`,
  );
}

/** It also handles a popup with no anchor, since one may be set or lost while the popup shows. */
const anchorLayout: Layout = { name: 'floating', prepare: prepareToFloat, place: followAnchor };

/** Places a popup beside an element, a range or a point. */
export const anchorFeature: Feature = {
  name: 'anchor',
  settings: anchorReaders,
  styles: anchorStyles,
  onRequest: checkAnchor,
  chooseLayout: () => anchorLayout,
  findAnchor: anchorElementOf,
};
