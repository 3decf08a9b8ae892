import { stage } from '../host/stage.js';
import { afterPaint, capture, listen } from '../lifetime.js';
import { matches } from '../tree.js';
import { focusedIn, makeModal } from './panel.js';

/**
 * Puts the panel on top, moves focus in, and shuts the rest of the page off. Resolves once it has.
 *
 * `showModal()` and the scroll lock each restyle the whole page. So on its entrance the panel is painted first, as a
 * popover over the backdrop, and they follow just after that frame, or at the first input if that is sooner.
 */
export function takeOver(
  panel: HTMLDialogElement,
  isEntrance: boolean,
  moveFocusIn: () => unknown,
  signal: AbortSignal,
): Promise<void> {
  return new Promise((resolve) => {
    let isModal = false;
    const shutPage = () => {
      if (signal.aborted || (isModal && panel.open)) return;
      isModal = true;
      stage.lock();
      makeModal(panel);
      // Content that renders a moment late had nothing to focus at first.
      if ((focusedIn(panel) ?? panel) === panel) moveFocusIn();
      resolve();
    };
    // The browser closes a dialog on its own at a second close request, whatever was vetoed.
    listen(panel, 'close', () => isModal && shutPage(), signal);

    // A simulated DOM paints nothing, and its users' tests look for an open dialog at once.
    if (!isEntrance || !panel.offsetWidth) return shutPage();
    panel.inert = false;
    moveFocusIn();
    // Focus cannot enter a popover while the page has a modal dialog of its own. And on a phone, turning modal
    // later would put away the keyboard that a focused field has just raised.
    const focused = focusedIn(panel);
    const hasKeyboard = matches(focused, ':read-write') && navigator.maxTouchPoints > 0;
    if (!focused || hasKeyboard) return shutPage();
    afterPaint(shutPage, signal);
    listen(window, ['keydown', 'pointerdown'], shutPage, signal, capture);
  });
}
