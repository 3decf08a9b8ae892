// Which behaviours a showing runs, in the order in which they start. When a popup changes from one presentation to
// another, the behaviours that both have keep running.

import { keepAppearance, watchContent } from '../behaviours/content/appearance.js';
import { styleDeclaredButtons } from '../behaviours/content/button-look.js';
import { containClicks } from '../behaviours/content/contain-clicks.js';
import { keepScroll } from '../behaviours/content/keep-scroll.js';
import { keepNamed } from '../behaviours/content/name.js';
import { mirrorRole } from '../behaviours/content/simulated-dom.js';
import { watchBackdrop } from '../behaviours/dismissal/backdrop.js';
import { offerCloseButton } from '../behaviours/dismissal/close-button.js';
import { watchDismissControls } from '../behaviours/dismissal/controls.js';
import { watchForms } from '../behaviours/dismissal/forms.js';
import { keepKeys } from '../behaviours/dismissal/keep-keys.js';
import { countDown } from '../behaviours/dismissal/timeout.js';
import { watchSwipes } from '../behaviours/drag/swipe.js';
import { dockSheet } from '../behaviours/position/dock-sheet.js';
import { floatPanel, type FloatCallbacks } from '../behaviours/position/float-panel.js';
import { keepFieldInSight } from '../behaviours/position/follow-layout.js';
import { hideWithAnchor } from '../behaviours/position/hide-with-anchor.js';
import { isRendered } from '../dom/is-rendered.js';
import { setAttribute } from '../dom/set-attribute.js';
import { pageHost } from '../host/page-host.js';
import { isSheet, type Settings } from '../model/settings.js';
import { whileOnTop, type Behaviour, type BehaviourContext, type Presentation } from './behaviour.js';
import { hearCloseRequests, holdHistoryEntry, makeModal, openerBeneath } from './modal.js';
import { dismissFromOutside, hearModelessCloseRequests, makeModeless } from './modeless.js';

const content: Behaviour[] = [
  ({ popup, panel, requestUpdate }, signal) => watchContent(popup, panel, requestUpdate, signal),
  ({ parts, settings }, signal) => keepAppearance(parts, settings, signal),
  ({ panel, settings, untilClosed }, signal) => styleDeclaredButtons(panel, settings, untilClosed, signal),
  ({ popup, parts, settings }, signal) => keepNamed(popup, parts, settings, signal),
  ({ popup, panel, settings }, signal) => mirrorRole(popup, panel, settings, signal),
  ({ panel, onTop }, signal) => keepScroll(panel, onTop, signal),
  ({ popup }, signal) => containClicks(popup, signal),
];

const floating: Behaviour[] = [
  (context, signal) => floatPanel(context.parts, context.settings, floatCallbacks(context), signal),
];

const docked: Behaviour[] = [
  ({ popup }) => popup.removeAttribute('placed'),
  (context, signal) => dockSheet(context.parts, context.settings, () => endIfHidden(context), signal),
  whileOnTop(({ parts, settings, showing }, signal) =>
    watchSwipes(parts, settings, () => showing.backOut('swipe'), signal),
  ),
];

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

const besidePage: Behaviour[] = [
  ({ panel, showing, settings }, signal) => hideWithAnchor(panel, settings, () => showing.anchor, signal),
  holdHistoryEntry,
  hearModelessCloseRequests,
  dismissFromOutside,
  makeModeless,
];

const modeless: Presentation = { name: 'modeless', behaviours: [...content, ...floating, ...answers, ...besidePage] };
const dialog: Presentation = { name: 'dialog', behaviours: [...content, ...floating, ...answers, ...modal] };
const sheet: Presentation = { name: 'sheet', behaviours: [...content, ...docked, ...answers, ...modal] };

const added: Behaviour[] = [];

/** Lets an optional entry point add a behaviour to every presentation. */
export function addBehaviour(behaviour: Behaviour): void {
  added.push(behaviour);
}

/** How a popup with these settings shows, in the viewport as it is now. */
export function presentationFor(settings: Settings, isModal: boolean): Presentation {
  const asModal = isSheet(settings) ? sheet : dialog;
  const { name, behaviours } = isModal ? asModal : modeless;
  return { name, behaviours: [...behaviours, ...added] };
}

function endIfHidden({ popup, showing }: BehaviourContext): void {
  if (!isRendered(popup)) showing.end('removed');
}

function floatCallbacks(context: BehaviourContext): FloatCallbacks {
  return {
    findAnchor: () => context.showing.anchor,
    onPlaced: (side) => setAttribute(context.popup, 'placed', side),
    onBoxLost: () => endIfHidden(context),
  };
}
