// Which behaviours a showing runs, in the order in which they start. When a popup changes from one presentation to
// another, the behaviours that both have keep running.

import { keepAppearance, watchContent } from '../behaviours/content/appearance.js';
import { keepScroll } from '../behaviours/content/keep-scroll.js';
import { keepNamed } from '../behaviours/content/name.js';
import { watchBackdrop } from '../behaviours/dismissal/backdrop.js';
import { watchCloseRequests } from '../behaviours/dismissal/close-requests.js';
import { watchDismissControls } from '../behaviours/dismissal/commands.js';
import { watchForms } from '../behaviours/dismissal/forms.js';
import { countDown } from '../behaviours/dismissal/timeout.js';
import { watchSwipes } from '../behaviours/drag/swipe.js';
import { dockSheet } from '../behaviours/position/dock-sheet.js';
import { floatPanel } from '../behaviours/position/float-panel.js';
import { keepFieldInSight } from '../behaviours/position/follow-layout.js';
import { isRendered } from '../dom/is-rendered.js';
import { pageHost } from '../host/page-host.js';
import { isSheet, type Settings } from '../model/settings.js';
import { whileOnTop, type Behaviour, type BehaviourContext, type Presentation } from './behaviour.js';
import { holdHistoryEntry, makeModal } from './modal.js';

const content: Behaviour[] = [
  ({ popup, panel, requestUpdate }, signal) => watchContent(popup, panel, requestUpdate, signal),
  ({ parts, settings }, signal) => keepAppearance(parts, settings, signal),
  ({ popup, parts, settings }, signal) => keepNamed(popup, parts, settings, signal),
  ({ panel, onTop }, signal) => keepScroll(panel, onTop, signal),
];

const floating: Behaviour[] = [
  (context, signal) => {
    const { parts, settings, showing } = context;
    floatPanel(
      parts,
      settings,
      () => showing.anchor,
      () => endIfHidden(context),
      signal,
    );
  },
];

const docked: Behaviour[] = [
  (context, signal) => dockSheet(context.parts, context.settings, () => endIfHidden(context), signal),
  whileOnTop(({ parts, settings, showing }, signal) =>
    watchSwipes(parts, settings, () => showing.backOut('swipe'), signal),
  ),
];

const answers: Behaviour[] = [
  whileOnTop(({ popup, showing }, signal) =>
    watchDismissControls(popup, (result) => showing.ask('dismiss', result), signal),
  ),
  whileOnTop(({ popup, panel, showing }, signal) =>
    watchForms(popup, panel, (result) => showing.ask('dismiss', result), signal),
  ),
  ({ settings, onTop, showing }, signal) => countDown(settings, onTop, () => showing.ask('timeout'), signal),
];

const modal: Behaviour[] = [
  ({ panel }, signal) => keepFieldInSight(panel, signal),
  holdHistoryEntry,
  whileOnTop(({ panel, showing }, signal) =>
    watchBackdrop(panel, pageHost.backdrop, () => showing.backOut('backdrop'), signal),
  ),
  whileOnTop(({ panel, showing }, signal) => watchCloseRequests(panel, (reason) => showing.backOut(reason), signal)),
  makeModal,
];

const dialog: Presentation = { name: 'dialog', behaviours: [...content, ...floating, ...answers, ...modal] };
const sheet: Presentation = { name: 'sheet', behaviours: [...content, ...docked, ...answers, ...modal] };

const added: Behaviour[] = [];

/** Lets an optional entry point add a behaviour to every presentation. */
export function addBehaviour(behaviour: Behaviour): void {
  added.push(behaviour);
}

/** How a popup with these settings shows, in the viewport as it is now. */
export function presentationFor(settings: Settings): Presentation {
  const { name, behaviours } = isSheet(settings) ? sheet : dialog;
  return { name, behaviours: [...behaviours, ...added] };
}

function endIfHidden({ popup, showing }: BehaviourContext): void {
  if (!isRendered(popup)) showing.end('removed');
}
