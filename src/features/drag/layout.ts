import type { ActiveShowing } from '../../core/host/active-showing.js';
import { endIfHidden } from '../../core/layout/screen-layout.js';
import type { Behaviour, Layout } from '../../core/showing/behaviour.js';
import { whileSet } from '../../platform/live.js';
import { wordsFor } from '../../shared/words/messages.js';
import { drawerDock, sheetDock, type DockFor } from '../drawer/dock-panel.js';
import { allowSwiping } from '../drawer/layout.js';
import { allowMoving } from './move-panel.js';
import { allowResizing } from './resize-panel.js';
import { makeHandleASlider } from './snap-handle.js';
import { SnapTrack } from './snap-track.js';
import { UserPlacement } from './user-placement.js';
import { dragWords } from './words.js';

/** Keeps a sheet or a bottom drawer at one of its snap points. */
function snapping(dockFor: DockFor): Behaviour {
  return (context, signal) => {
    const { popup, panel, handle, settings } = context;
    if (!panel.offsetWidth) return; // jsdom and happy-dom have no layout.
    const callbacks = {
      onBoxLost: () => endIfHidden(context),
      onSnapped(snap: number) {
        context.useOptions({ snap });
        popup.dispatchEvent(new CustomEvent('snapped', { detail: { snap } }));
      },
    };
    const track = new SnapTrack(context, settings, dockFor, callbacks, signal);
    allowSwiping(context, 'bottom', track, signal);
    makeHandleASlider(handle, track, wordsFor(dragWords, popup).resize, signal);
  };
}

const snapSheet = snapping(sheetDock);
const snapDrawer = snapping(drawerDock('bottom'));

/** Places the panel as `usual` does, until the user moves or resizes it. */
function placeByUser(usual: Behaviour): Behaviour {
  return (context, signal) => {
    const { popup, panel, settings } = context;
    if (!panel.offsetWidth) return;
    const callbacks = {
      placeAsUsual: (untilMoved: AbortSignal) => usual(context, untilMoved),
      onBoxLost: () => endIfHidden(context),
    };
    const placement = new UserPlacement(context, settings, callbacks, signal);
    const words = wordsFor(dragWords, popup);
    whileSet(settings, 'movable', (whileOn) => allowMoving(context, placement, words.move, whileOn), signal);
    whileSet(settings, 'resizable', (whileOn) => allowResizing(context, placement, words.resize, whileOn), signal);
  };
}

/** The same function must be returned each time, or the panel would lose its place whenever a setting changes. */
const userPlacements = new Map<Behaviour, Behaviour>();

/** The layout for a popup that has snap points or can be moved or resized, or else `undefined`. */
export function chooseDraggableLayout({ popup }: ActiveShowing, usual: Layout): Layout | undefined {
  if (usual.edge === 'bottom' && popup.snapPoints) {
    return { ...usual, place: usual.name === 'sheet' ? snapSheet : snapDrawer };
  }
  if (usual.edge || !(popup.movable || popup.resizable)) return undefined;
  const place = userPlacements.get(usual.place) ?? placeByUser(usual.place);
  userPlacements.set(usual.place, place);
  return { ...usual, place };
}
