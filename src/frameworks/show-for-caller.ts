import { createPopup, whenReadyToShow } from '../core/create-popup.js';
import { pageHost } from '../core/host/page-host.js';
import { onAbort } from '../platform/lifetime.js';
import { checkOptions, showingOptionNames } from '../shared/check-options.js';
import { fillWith, type PopupContent } from '../shared/content.js';
import type { PopupOptions } from '../shared/options.js';
import { outcomeOf, type PopupOutcome } from '../shared/outcome.js';

/**
 * Shows content as `showPopupAsync` does, for `usePopup` and `injectPopup`. When `untilDestroyed` aborts, the showing
 * ends as `removed`, whether it is open or still waiting.
 */
export function showForCaller<T>(
  content: PopupContent<T>,
  options: PopupOptions<T> | undefined,
  untilDestroyed: AbortSignal,
): Promise<PopupOutcome<T>> {
  return whenReadyToShow(() => {
    if (untilDestroyed.aborted) return Promise.resolve(outcomeOf<T>('removed'));
    checkOptions('A popup', options, showingOptionNames());
    const popup = createPopup<T>();
    const outcome = popup.showAsync(
      options,
      fillWith(content, popup, (result?: T) => popup.dismiss(result)),
    );
    const showing = [...pageHost.showings].find((each) => each.popup === popup);
    if (showing) onAbort(untilDestroyed, () => showing.end('removed'), showing.untilDismissed);
    return outcome;
  });
}
