import type { Coords } from '@floating-ui/dom';
import { screenRect } from '../../core/layout/room.js';
import { capture, listen } from '../../platform/events/listen.js';
import { focus } from '../../platform/focus/focus.js';
import { onAbort } from '../../platform/lifetime.js';
import { boxScaleOf, px, scaleRect } from '../../platform/style/zoom.js';
import { withinReach } from './boxes.js';

/** How far an arrow key moves or resizes the panel, in px. Shift makes the step four times as large. */
const keyStep = 16;
/** How far a click on one of the arrow buttons moves or resizes the panel, in px. */
const clickStep = 32;
/** The size of the pad of arrow buttons, in px. It must match `.pad` in the styles. */
const padSize = { width: 144, height: 42 };

// The labels use arrow characters, because a screen reader reads those out in its user's language.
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
 * Adds a grip: a labelled button that lets the user move or resize the panel without dragging. It responds to the arrow
 * keys, and a click on it opens a pad of four arrow buttons.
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
  const wrapper = document.createElement('div');
  wrapper.setAttribute('data-never-first', '');
  wrapper.append(grip, pad);

  const setOpen = (isOpen: boolean) => {
    pad.hidden = !isOpen;
    grip.setAttribute('aria-expanded', String(isOpen));
    if (!isOpen) return;
    // The pad does not move with the panel, so that repeated clicks land on the same arrow.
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
    if (!event.composedPath().includes(wrapper)) setOpen(false);
  };

  setOpen(false);
  panel.append(wrapper);
  listen(grip, 'click', onClick, signal);
  listen(wrapper, 'keydown', onKeyDown, signal);
  listen(panel, ['pointerdown', 'focusin'], closeUnlessInside, signal, capture);
  onAbort(signal, () => wrapper.remove());
  return grip;
}
