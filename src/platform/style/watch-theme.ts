import { unmasked } from '../dom/unmasked.js';
import { capture, listen } from '../events/listen.js';
import { isSimulatedDom } from '../is-simulated.js';
import { beforeNextFrame, onAbort } from '../lifetime.js';
import { outsideZones } from '../zones.js';

/**
 * Calls `onChange` when the page may have switched themes: the system's colour scheme, a style sheet in `<head>`, or an
 * attribute or the background of one of `elements` has changed. It is called just before the next frame is painted, when
 * reading styles costs no extra recalculation.
 */
export function watchTheme(elements: Element[], onChange: () => void, signal: AbortSignal): void {
  if (isSimulatedDom()) return;
  let isScheduled = false;
  const schedule = () => {
    if (isScheduled) return;
    isScheduled = true;
    beforeNextFrame(() => {
      isScheduled = false;
      onChange();
    }, signal);
  };
  const onTransitionEnd = ({ target }: Event) => elements.some((element) => element === target) && schedule();

  outsideZones(() => {
    const { head } = unmasked(document);
    const changes = new MutationObserver(schedule);
    for (const element of elements) changes.observe(element, { attributes: true });
    changes.observe(head, { attributes: true, childList: true, subtree: true });
    listen(head, 'load', schedule, signal, capture);
    listen(window, 'transitionend', onTransitionEnd, signal, capture);
    listen(matchMedia('(prefers-color-scheme: dark)'), 'change', schedule, signal);
    onAbort(signal, () => changes.disconnect());
  });
}
