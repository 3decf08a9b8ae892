import type { Feature } from '../../core/features.js';
import type { BehaviourContext } from '../../core/showing/behaviour.js';
import { capture, listen } from '../../platform/events/listen.js';
import { modelessPopups } from '../modeless/modeless-popups.js';
import { chooseDraggableLayout } from './layout.js';
import { dragReaders } from './settings.js';
import { dragStyles } from './styles.js';

/** Brings a movable or resizable modeless popup in front of the others when the user presses or focuses it. */
function bringToFrontOnUse({ panel, settings, showing }: BehaviourContext, signal: AbortSignal): void {
  const onUse = () => {
    const { movable, resizable } = settings.current;
    if (movable || resizable) modelessPopups.bringToFront(showing);
  };
  if (!showing.isModal) listen(panel, ['pointerdown', 'focusin'], onUse, signal, capture);
}

/** Gives sheets snap points, and lets the user move and resize other popups. */
export const dragFeature: Feature = {
  name: 'drag',
  settings: dragReaders,
  styles: dragStyles,
  behaviours: [bringToFrontOnUse],
  chooseLayout: chooseDraggableLayout,
};
