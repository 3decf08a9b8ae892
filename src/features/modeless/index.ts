import { features, type Feature } from '../../core/features.js';
import type { ActiveShowing } from '../../core/host/active-showing.js';
import type { Stacking } from '../../core/showing/behaviour.js';
import { modalStacking } from '../../core/showing/stacking.js';
import { fullscreenElement } from '../../platform/top-layer/fullscreen.js';
import { isUsable, topModal } from '../../shared/layers.js';
import { modelessReaders } from './settings.js';
import { modelessStacking } from './stacking.js';
import { modelessStyles } from './styles.js';

/**
 * A modeless popup falls back to modal in two cases: it shows as a sheet, or an open modal or a fullscreen element would
 * make it inert.
 */
function chooseStacking(showing: ActiveShowing): Stacking | undefined {
  const { popup, isTemporary } = showing;
  if (!popup.modeless) return undefined;
  const requiresModal = features.some((feature) => feature.requiresModal?.(popup));
  // A temporary popup is inserted inside the open modal or the fullscreen element. That cannot be done with a `<video>`.
  const isBehindMedia = !topModal() && fullscreenElement() !== undefined;
  const canBeUsed = (isTemporary || isUsable(popup)) && !isBehindMedia;
  return canBeUsed && !requiresModal ? modelessStacking(showing) : modalStacking(showing, 'stack');
}

/** Shows a popup that leaves the page usable, and does not wait for the modal slot. */
export const modelessFeature: Feature = {
  name: 'modeless',
  settings: modelessReaders,
  styles: modelessStyles,
  chooseStacking,
};
