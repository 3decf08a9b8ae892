import type { Coords } from '@floating-ui/dom';
import { screenRect } from '../../core/layout/room.js';
import { capture, listen } from '../../platform/events/listen.js';
import { focus } from '../../platform/focus/focus.js';
import { onAbort } from '../../platform/lifetime.js';
import { boxScaleOf, px, scaleRect } from '../../platform/style/zoom.js';
import { withinReach } from './boxes.js';

/** How far an arrow key goes, in px. With Shift it goes four times as far. */
const keyStep = 16;
/** How far a click on the pad goes, in px. */
const clickStep = 32;
/** The pad's size, as its styles have it, in px. */
const padSize = { width: 144, height: 42 };

// A screen reader names each arrow in its user's language.
const directions = [
  { key: 'ArrowLeft', arrow: '←', x: -1, y: 0 },
  { key: 'ArrowUp', arrow: '↑', x: 0, y: -1 },
  { key: 'ArrowDown', arrow: '↓', x: 0, y: 1 },
  { key: 'ArrowRight', arrow: '→', x: 1, y: 0 },
];

function makeButton(label: string): HTMLButtonElement {
  const button = Object.assign(document.createElement('button'), { title: label });
  button.setAttribute('aria-label', label);
  return button;
}

/**
 * Adds a labelled button, which does without dragging what a drag from it does: by its arrow keys, or by clicks on the
 * pad of arrows that it opens.
 */
export function addGrip(
  panel: HTMLElement,
  { part, label }: { part: 'move' | 'resize'; label: string },
  step: (offset: Coords) => void,
  signal: AbortSignal,
): HTMLElement {
  const grip = makeButton(label);
  grip.setAttribute('part', part);
  const pad = Object.assign(document.createElement('div'), { className: 'pad', dir: 'ltr' });
  for (const { key, arrow, x, y } of directions) {
    const button = pad.appendChild(makeButton(`${label} ${arrow}`));
    button.className = key;
    listen(button, 'click', () => step({ x: x * clickStep, y: y * clickStep }), signal);
  }
  const both = document.createElement('div');
  both.setAttribute('data-never-first', '');
  both.append(grip, pad);

  const setOpen = (isOpen: boolean) => {
    pad.hidden = !isOpen;
    grip.setAttribute('aria-expanded', String(isOpen));
    if (!isOpen) return;
    // It stays where it opens, so that the next click finds the same arrow.
    const { x, y, width, height } = scaleRect(grip.getBoundingClientRect(), 1 / boxScaleOf(panel));
    const above = y - padSize.height - 4;
    const box = { x: x + (width - padSize.width) / 2, y: above < 0 ? y + height + 4 : above, ...padSize };
    const place = withinReach(box, screenRect(panel));
    Object.assign(pad.style, { left: px(place.x), top: px(place.y) });
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const direction = directions.find(({ key }) => key === event.key);
    const length = event.shiftKey ? 4 * keyStep : keyStep;
    if (direction && !event.altKey && !event.metaKey) {
      step({ x: direction.x * length, y: direction.y * length });
    } else if (event.key === 'Escape' && !pad.hidden) {
      focus(grip);
      setOpen(false);
    } else {
      return;
    }
    event.preventDefault();
  };
  const onClick = () => {
    focus(grip);
    setOpen(Boolean(pad.hidden));
  };
  const closeUnlessInside = (event: Event) => {
    if (!event.composedPath().includes(both)) setOpen(false);
  };

  setOpen(false);
  panel.append(both);
  listen(grip, 'click', onClick, signal);
  listen(both, 'keydown', onKeyDown, signal);
  listen(panel, ['pointerdown', 'focusin'], closeUnlessInside, signal, capture);
  onAbort(signal, () => both.remove());
  return grip;
}
