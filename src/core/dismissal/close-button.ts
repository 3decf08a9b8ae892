import { listen } from '../../platform/events/listen.js';
import type { LiveSettings } from '../../shared/settings/settings.js';
import { closeWords } from '../../shared/words/close-words.js';
import { wordsFor } from '../../shared/words/messages.js';

/** Shows the × button while the `close-button` setting is on, and calls `dismiss` when it is pressed. */
export function watchCloseButton(
  button: HTMLButtonElement,
  settings: LiveSettings<'closeButton'>,
  dismiss: () => void,
  signal: AbortSignal,
): void {
  settings.watch(() => {
    button.hidden = !settings.current.closeButton;
    if (!button.hidden) button.setAttribute('aria-label', wordsFor(closeWords, button).close);
  }, signal);
  listen(button, 'click', dismiss, signal);
}
