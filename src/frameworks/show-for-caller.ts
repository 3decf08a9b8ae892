import { createPopup, whenReadyToShow } from '../core/create-popup.js';
import { pageHost } from '../core/host/page-host.js';
import { onAbort } from '../platform/lifetime.js';
import { checkOptions, showingOptionNames } from '../shared/check-options.js';
import { fillWith, type PopupContent } from '../shared/content.js';
import type { PopupOptions } from '../shared/options.js';
import { outcomeOf, type PopupOutcome } from '../shared/outcome.js';

/** The lifetime of the component that asked for each popup. */
const callers = new WeakMap<Element, AbortSignal>();

/** Ends the newest showing first, so that one which is waiting does not get a turn as an older one ends. */
function endShowingsOf(caller: AbortSignal): void {
  for (const showing of [...pageHost.showings].reverse()) {
    if (callers.get(showing.popup) === caller) showing.end('removed');
  }
}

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
    callers.set(popup, untilDestroyed);
    // The framework is in the middle of an update when it destroys the caller, and the next popup may have to render.
    const endSoon = () => queueMicrotask(() => endShowingsOf(untilDestroyed));
    if (showing) onAbort(untilDestroyed, endSoon, showing.untilDismissed);
    return outcome;
  });
}
