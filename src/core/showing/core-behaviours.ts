// The behaviours that every showing runs, modal or not. They start in this order.

import { markAsFooter } from '../../shared/layers.js';
import { keepAccessibleName } from '../content/accessible-name.js';
import { keepAppearance, watchContent } from '../content/appearance.js';
import { containInput } from '../content/contain-input.js';
import { styleDeclaredButtons } from '../content/declared-buttons.js';
import { focusPanelOnClick } from '../content/focus-on-click.js';
import { keepFocusInside } from '../content/keep-focus-inside.js';
import { keepScroll } from '../content/keep-scroll.js';
import { awaitContent } from '../content/late-content.js';
import { mirrorRole } from '../content/simulated-dom.js';
import { watchCloseButton } from '../dismissal/close-button.js';
import { watchDismissControls } from '../dismissal/controls.js';
import { watchForms } from '../dismissal/forms.js';
import { countDown } from '../dismissal/timeout.js';
import type { ActiveShowing } from '../host/active-showing.js';
import { whileOnTop, type Behaviour } from './behaviour.js';

/** These run before the panel is placed, because they change its size. */
export const contentBehaviours: Behaviour[] = [
  ({ popup, panel, requestUpdate }, signal) => watchContent(popup, panel, requestUpdate, signal),
  (context, signal) => keepAppearance(context, context.settings, signal),
  awaitContent,
  ({ panel, settings, untilClosed }, signal) => styleDeclaredButtons(panel, settings, untilClosed, signal),
  (context, signal) => keepAccessibleName(context.popup, context, context.settings, signal),
  ({ popup, panel, settings }, signal) => mirrorRole(popup, panel, settings, signal),
  ({ panel, onTop }, signal) => keepScroll(panel, onTop, signal),
  ({ popup }, signal) => containInput(popup, signal),
  whileOnTop(({ popup, panel }, signal) => keepFocusInside(popup, panel, signal)),
  whileOnTop(({ footer }, signal) => markAsFooter(footer, signal)),
  ({ panel }, signal) => focusPanelOnClick(panel, signal),
];

/** Returns a function that dismisses the popup with a result, as `popup.dismiss()` does. */
function answerFor(showing: ActiveShowing): (result?: unknown) => void {
  return (result) => showing.requestDismiss('dismiss', result);
}

export const dismissalBehaviours: Behaviour[] = [
  ({ popup, showing }, signal) =>
    watchDismissControls(popup, answerFor(showing), (result) => showing.end('close', result), signal),
  ({ popup, panel, settings, showing }, signal) => watchForms(popup, panel, settings, answerFor(showing), signal),
  ({ close, settings, showing }, signal) =>
    watchCloseButton(close, settings, () => showing.requestDismiss('dismiss'), signal),
  (context, signal) =>
    countDown(context, context.settings, context.onTop, () => context.showing.requestDismiss('timeout'), signal),
];
