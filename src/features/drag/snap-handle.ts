import { clamp } from '../../platform/clamp.js';
import { setAttribute } from '../../platform/dom/set-attribute.js';
import { listen } from '../../platform/events/listen.js';
import { viewportHeight } from '../../platform/globals.js';
import { onAbort } from '../../platform/lifetime.js';
import type { SnapTrack } from './snap-track.js';

/** Makes a sheet's handle a slider: its keys step through the snap points, and a click goes on to the next. */
export function makeHandleASlider(handle: HTMLElement, track: SnapTrack, label: string, signal: AbortSignal): void {
  const lastIndex = () => track.stops().length - 1;
  const updateAttributes = (isControl: boolean) => {
    const height = track.stops()[track.index] ?? 0;
    const attributes = {
      role: 'slider',
      tabindex: '0',
      'data-never-first': '',
      'aria-label': label,
      'aria-orientation': 'vertical',
      'aria-valuemin': '0',
      'aria-valuemax': String(lastIndex()),
      'aria-valuenow': String(track.index),
      'aria-valuetext': `${Math.min(Math.round((100 * height) / viewportHeight()), 100)}%`,
    };
    for (const [name, value] of Object.entries(attributes)) setAttribute(handle, name, isControl ? value : undefined);
  };

  const next = () => (track.index < lastIndex() ? track.index + 1 : 0);
  const onKeyDown = (event: KeyboardEvent) => {
    const { index } = track;
    const stop = {
      ArrowUp: index + 1,
      ArrowRight: index + 1,
      ArrowDown: index - 1,
      ArrowLeft: index - 1,
      Home: 0,
      End: lastIndex(),
      Enter: next(),
      ' ': next(),
    }[event.key];
    if (stop === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    track.settle(clamp(stop, 0, lastIndex()));
  };

  track.onChange = () => updateAttributes(lastIndex() > 0);
  track.onChange();
  listen(handle, 'keydown', onKeyDown, signal);
  listen(handle, 'click', () => track.settle(next()), signal);
  onAbort(signal, () => updateAttributes(false));
}
