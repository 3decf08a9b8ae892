// Which behaviours a showing runs, in the order in which they start. When a popup changes from one presentation to
// another, the behaviours that both have keep running.

import type { Side } from '@floating-ui/dom';
import { drawerDock, sheetDock } from '../../features/drawer/dock-panel.js';
import { dock, float } from '../../features/drawer/layout.js';
import { dismissFromOutside, hearModelessCloseRequests, makeModeless } from '../../features/modeless/behaviours.js';
import { describe, warn } from '../../shared/errors.js';
import { isRightToLeft } from '../../shared/settings/placement.js';
import { attributeOf, isSheet, type Settings } from '../../shared/settings/settings.js';
import { keepNamed } from '../content/accessible-name.js';
import { keepAppearance, watchContent } from '../content/appearance.js';
import { containClicks } from '../content/contain-clicks.js';
import { styleDeclaredButtons } from '../content/declared-buttons.js';
import { focusPanelOnClick } from '../content/focus-on-click.js';
import { keepScroll } from '../content/keep-scroll.js';
import { mirrorRole } from '../content/simulated-dom.js';
import { watchBackdrop } from '../dismissal/backdrop.js';
import { offerCloseButton } from '../dismissal/close-button.js';
import { watchDismissControls } from '../dismissal/controls.js';
import { watchForms } from '../dismissal/forms.js';
import { keepKeys } from '../dismissal/other-dialogs.js';
import { countDown } from '../dismissal/timeout.js';
import { pageHost } from '../host/page-host.js';
import { keepFieldInSight } from '../layout/follow-layout.js';
import { hearCloseRequests, holdHistoryEntry, makeModal, openerBeneath } from '../modality/make-modal.js';
import { whileOnTop, type Behaviour, type Presentation } from './behaviour.js';

const content: Behaviour[] = [
  ({ popup, panel, requestUpdate }, signal) => watchContent(popup, panel, requestUpdate, signal),
  ({ parts, settings }, signal) => keepAppearance(parts, settings, signal),
  ({ panel, settings, untilClosed }, signal) => styleDeclaredButtons(panel, settings, untilClosed, signal),
  ({ popup, parts, settings }, signal) => keepNamed(popup, parts, settings, signal),
  ({ popup, panel, settings }, signal) => mirrorRole(popup, panel, settings, signal),
  ({ panel, onTop }, signal) => keepScroll(panel, onTop, signal),
  ({ popup }, signal) => containClicks(popup, signal),
  ({ panel }, signal) => focusPanelOnClick(panel, signal),
];

const sheet = dock('bottom', sheetDock);

const drawers: Record<Side, Behaviour> = {
  top: dock('top', drawerDock('top')),
  right: dock('right', drawerDock('right')),
  bottom: dock('bottom', drawerDock('bottom')),
  left: dock('left', drawerDock('left')),
};

const answers: Behaviour[] = [
  ({ popup, answer, showing }, signal) =>
    watchDismissControls(popup, answer, (result) => showing.end('close', result), signal),
  ({ popup, panel, settings, answer }, signal) => watchForms(popup, panel, settings, answer, signal),
  ({ close, settings, answer }, signal) => offerCloseButton(close, settings, () => answer(), signal),
  ({ parts, settings, onTop, showing }, signal) =>
    countDown(parts, settings, onTop, () => showing.ask('timeout'), signal),
];

const modal: Behaviour[] = [
  ({ panel }, signal) => keepFieldInSight(panel, signal),
  holdHistoryEntry,
  whileOnTop(({ panel, showing }, signal) =>
    watchBackdrop(panel, pageHost.backdrop, () => showing.backOut('backdrop'), signal),
  ),
  whileOnTop(({ popup, showing }, signal) => keepKeys(popup, openerBeneath(showing), signal)),
  whileOnTop(hearCloseRequests),
  makeModal,
];

const besidePage: Behaviour[] = [holdHistoryEntry, hearModelessCloseRequests, dismissFromOutside, makeModeless];

/** The ways of placing a panel that `awaitable-popup/drag` brings. */
export interface DragPlacings {
  snapSheet: Behaviour;
  snapDrawer: Behaviour;
  byHand: Behaviour;
}

let dragPlacings: DragPlacings | undefined;
const warnedOfDrag = new WeakSet<Element>();
const added: Behaviour[] = [];

export function useDragPlacings(placings: DragPlacings): void {
  dragPlacings = placings;
}

/** Lets an optional entry point add a behaviour to every presentation. */
export function addBehaviour(behaviour: Behaviour): void {
  added.push(behaviour);
}

function warnOfMissingDrag(popup: Element & Settings): void {
  const names = (['snapPoints', 'movable', 'resizable'] as const).filter((name) => popup[name]);
  if (dragPlacings || names.length === 0 || warnedOfDrag.has(popup)) return;
  warnedOfDrag.add(popup);
  warn(`${describe(popup)} shows without ${names.map(attributeOf).join(' and ')}. Add import 'awaitable-popup/drag'.`);
}

function edgeOf(popup: Element & Settings): Side | undefined {
  const { drawer } = popup;
  if (drawer !== 'start' && drawer !== 'end') return typeof drawer === 'string' ? drawer : undefined;
  const start = isRightToLeft(popup) ? 'right' : 'left';
  const end = start === 'left' ? 'right' : 'left';
  return drawer === 'start' ? start : end;
}

function placingFor(
  popup: Element & Settings,
  isModal: boolean,
): Omit<Presentation, 'behaviours'> & { place: Behaviour } {
  const snaps = popup.snapPoints ? dragPlacings : undefined;
  if (isModal && isSheet(popup)) return { name: 'sheet', edge: 'bottom', place: snaps?.snapSheet ?? sheet };
  const edge = edgeOf(popup);
  if (edge === 'bottom' && snaps) return { name: 'drawer', edge, place: snaps.snapDrawer };
  if (edge) return { name: 'drawer', edge, place: drawers[edge] };
  const byHand = popup.movable || popup.resizable ? dragPlacings?.byHand : undefined;
  return { name: 'floating', place: byHand ?? float };
}

/** How a popup shows, with its settings and the viewport as they are now. */
export function presentationFor(popup: Element & Settings, isModal: boolean): Presentation {
  warnOfMissingDrag(popup);
  const { name, edge, place } = placingFor(popup, isModal);
  return { name, edge, behaviours: [...content, place, ...answers, ...(isModal ? modal : besidePage), ...added] };
}
