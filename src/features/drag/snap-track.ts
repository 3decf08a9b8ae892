import type { Rect } from '@floating-ui/dom';
import type { PanelParts } from '../../core/elements/panel-parts.js';
import { followLayout } from '../../core/layout/follow-layout.js';
import { dimensionsOf, screenRect } from '../../core/layout/room.js';
import { clamp } from '../../platform/clamp.js';
import { onAbort } from '../../platform/lifetime.js';
import { animationsOf } from '../../platform/style/animations.js';
import { px } from '../../platform/style/zoom.js';
import type { LiveSettings } from '../../shared/settings/settings.js';
import { putInDock, type DockFor } from '../drawer/dock-panel.js';
import { slide, stopSliding, type Track } from '../drawer/swipe-panel.js';
import { readSnapPoints, type SnapPoint } from './read-snap-points.js';

/** The events that a `SnapTrack` reports to its owner. */
interface SnapCallbacks {
  /** Called when the user has moved the sheet to another stop. */
  onSnapped(index: number): void;
  onBoxLost: () => void;
}

/**
 * Keeps a sheet at one of its snap points. At rest, the sheet has the height of that stop, so its footer and last rows
 * can be reached. While it moves, it has the height of the highest stop and is translated, which avoids layout work on
 * every frame.
 */
export class SnapTrack implements Track {
  /** Called when the stops, or the one that it rests at, may have changed. */
  onChange: (() => void) | undefined;
  readonly #parts: PanelParts;
  readonly #settings: LiveSettings<'size' | 'snap' | 'snapPoints'>;
  readonly #dockFor: DockFor;
  readonly #callbacks: SnapCallbacks;
  readonly #signal: AbortSignal;
  #points: SnapPoint[] = [];
  /** The snap points with their measured heights in px, lowest first. */
  #stops: { height: number; point: SnapPoint }[] = [];
  #state: 'resting' | 'dragging' | 'animating' = 'resting';
  #animation: Promise<unknown> | undefined;
  /** The value of `snap` that the sheet rests at, or is animating to. */
  #snap: number;

  constructor(
    parts: PanelParts,
    settings: LiveSettings<'size' | 'snap' | 'snapPoints'>,
    dockFor: DockFor,
    callbacks: SnapCallbacks,
    signal: AbortSignal,
  ) {
    this.#parts = parts;
    this.#settings = settings;
    this.#dockFor = dockFor;
    this.#callbacks = callbacks;
    this.#signal = signal;
    this.#snap = settings.current.snap;

    const { panel, arrow, footer } = parts;
    arrow.hidden = true;
    panel.classList.add('snapping');
    let lastSnapPoints: string | undefined;
    settings.watch(() => {
      const { snapPoints = [], snap } = settings.current;
      // The points are compared as text, because a framework may pass a new array on every render.
      if (String(snapPoints) !== lastSnapPoints) this.#points = readSnapPoints(snapPoints);
      lastSnapPoints = String(snapPoints);
      if (snap !== this.#snap && this.#state !== 'dragging') this.#animateTo(snap);
    }, signal);
    this.#place(); // The panel must have its size before focus moves into it.
    followLayout(parts, settings, () => this.#place(), callbacks.onBoxLost, signal);
    onAbort(signal, () => {
      Object.assign(panel.style, { translate: '' });
      if (panel.style.transitionProperty === 'none') panel.style.transition = '';
      footer.style.translate = '';
      panel.classList.remove('snapping');
    });
  }

  /** The index of the stop that it rests at. */
  get index(): number {
    return Math.min(this.#snap, this.#stops.length - 1);
  }

  stops(): number[] {
    return this.#stops.map(({ height }) => height);
  }

  layoutLength(): number {
    return dimensionsOf(this.#parts.panel).height;
  }

  grab(): void {
    this.#state = 'dragging';
    this.#place();
  }

  draw(length: number): void {
    const { panel, footer } = this.#parts;
    const stops = this.stops();
    const highest = Math.max(...stops);
    slide(panel, 'bottom', highest - length);
    // The footer stays at the screen's edge, until the sheet goes below its lowest stop.
    slide(footer, 'top', highest - clamp(length, Math.min(...stops), highest));
  }

  settle(stop = this.index): void {
    if (this.#signal.aborted) return;
    const isNew = stop !== this.index;
    this.#animateTo(isNew ? stop : this.#settings.current.snap);
    if (isNew) this.#callbacks.onSnapped(stop);
  }

  #animateTo(snap: number): void {
    const { panel, footer } = this.#parts;
    if (this.#state === 'resting') {
      const length = this.layoutLength() - stopSliding(panel, 'bottom');
      this.grab();
      this.draw(length);
      this.#startTransitions();
    }
    this.#snap = snap;
    this.#state = 'animating';
    this.draw(this.stops()[this.index] ?? 0);
    this.onChange?.();

    const animation = animationsOf(panel);
    this.#animation = animation;
    void animation.then(() => {
      if (this.#animation !== animation || this.#state !== 'animating' || this.#signal.aborted) return;
      this.#state = 'resting';
      Object.assign(panel.style, { transition: 'none', translate: '' });
      footer.style.translate = '';
      this.#place();
      this.#startTransitions();
    });
  }

  /** Turns transitions back on. It forces a reflow first, so that earlier style changes are not animated. */
  #startTransitions(): void {
    const { panel, footer } = this.#parts;
    footer.getBoundingClientRect();
    panel.style.transition = '';
  }

  #place(): undefined {
    const { panel, frame, footer } = this.#parts;
    const screen = screenRect(panel);
    const usual = this.#dockFor(this.#settings.current.size, screen);
    const room = { ...usual.room, y: screen.y, height: screen.height };
    if (this.#state === 'resting') this.#measure(this.#points.length ? room : usual.room);

    const stop = this.#stops.at(this.#state === 'resting' ? this.index : -1);
    let height = px(stop?.height ?? 0);
    if (this.#state === 'resting' && stop?.point === 'auto') height = 'auto';
    if (this.#state === 'resting' && stop?.height === Math.round(room.height)) height = 'full';
    putInDock(panel, { edge: 'bottom', size: ['full', height], room: this.#points.length ? room : usual.room });
    frame.style.scrollPaddingBottom = px(footer.offsetHeight);
    this.onChange?.();
  }

  #measure(room: Rect): void {
    const { panel, body } = this.#parts;
    const { scrollTop } = body;
    const heightOf = (point: SnapPoint) => {
      if (typeof point === 'number') return point * room.height;
      if (/^[\d.]+px$/.test(point)) return parseFloat(point);
      putInDock(panel, { edge: 'bottom', size: ['full', point], room });
      return this.layoutLength();
    };
    const { height } = panel.style;
    const stops = (this.#points.length ? this.#points : ['auto'])
      .map((point) => ({ point, height: Math.round(Math.min(heightOf(point), room.height)) }))
      .sort((one, other) => one.height - other.height);
    this.#stops = stops.filter((stop, index) => stop.height !== stops[index - 1]?.height);
    // Measuring at a greater height may have reduced `scrollTop`, so the scroll position is restored.
    panel.style.height = height;
    if (body.scrollTop !== scrollTop) body.scrollTo({ top: scrollTop, behavior: 'instant' });
  }
}
