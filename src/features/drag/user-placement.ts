import type { Coords, Dimensions, Rect } from '@floating-ui/dom';
import type { PanelParts } from '../../core/elements/panel-parts.js';
import { followLayout } from '../../core/layout/follow-layout.js';
import { dimensionsOf, limitPanel, movePanel, roomFor, screenRect, sizePanel } from '../../core/layout/room.js';
import { listen } from '../../platform/events/listen.js';
import { viewportHeight, viewportWidth } from '../../platform/globals.js';
import { lifetimeWithin } from '../../platform/lifetime.js';
import { px } from '../../platform/style/zoom.js';
import { readSize } from '../../shared/settings/read-size.js';
import type { LiveSettings } from '../../shared/settings/settings.js';
import { withinReach } from './boxes.js';

/** What a `UserPlacement` needs from its owner. */
interface UserPlacementCallbacks {
  /** Positions the panel with its usual layout until `signal` aborts. */
  placeAsUsual(signal: AbortSignal): void;
  onBoxLost: () => void;
}

/** The position and size that the user has given a panel. */
interface Placed {
  position: Coords;
  dimensions?: Dimensions;
  /** The screen's height when the user last moved or resized the panel. */
  screenHeight: number;
  /** The `size` setting as JSON, for detecting that the app has changed it. */
  size: string;
}

function viewportSize(): Dimensions {
  return { width: viewportWidth(), height: viewportHeight() };
}

function isLandscape({ width, height }: Dimensions): boolean {
  return width > height;
}

/**
 * Keeps a panel where the user has moved or resized it to. Until the user does so, and after the screen rotates, the
 * panel has its usual layout.
 */
export class UserPlacement {
  readonly #parts: PanelParts;
  readonly #settings: LiveSettings<'size'>;
  readonly #callbacks: UserPlacementCallbacks;
  readonly #signal: AbortSignal;
  /** Aborts when the panel switches between its usual layout and the user's placement. */
  #phase: AbortController | undefined;
  #placed: Placed | undefined;
  /** Set while the panel is maximized. It says what to restore: the usual layout, or this width and height. */
  #beforeMaximizing: 'usual' | Pick<CSSStyleDeclaration, 'width' | 'height'> | undefined;

  constructor(
    parts: PanelParts,
    settings: LiveSettings<'size'>,
    callbacks: UserPlacementCallbacks,
    signal: AbortSignal,
  ) {
    this.#parts = parts;
    this.#settings = settings;
    this.#callbacks = callbacks;
    this.#signal = signal;
    this.#placeAsUsual();

    let before = viewportSize();
    const onResize = () => {
      const now = viewportSize();
      // An on-screen keyboard can also make a portrait viewport wider than it is high, but does not change its width.
      const hasRotated = now.width !== before.width && isLandscape(now) !== isLandscape(before);
      before = now;
      if (hasRotated) this.#placeAsUsual();
    };
    listen(window, 'resize', onResize, signal);
  }

  /** True while the panel fills the screen. It can then be neither moved nor resized. */
  get isMaximized(): boolean {
    return this.#beforeMaximizing !== undefined;
  }

  /** Stops the usual layout, leaving the panel where it is, and returns the panel's box. */
  takeOver(): Rect {
    const { panel, arrow } = this.#parts;
    const position = { x: parseFloat(panel.style.left), y: parseFloat(panel.style.top) };
    if (!this.#placed) {
      const size = JSON.stringify(this.#settings.current.size);
      this.#placed = { position, size, screenHeight: screenRect(panel).height };
      const signal = this.#beginPhase();
      arrow.hidden = true;
      followLayout(this.#parts, this.#settings, () => this.#place(), this.#callbacks.onBoxLost, signal);
    }
    return { ...position, ...dimensionsOf(panel) };
  }

  /** Moves the panel, and resizes it if `dimensions` are given. It does nothing before `takeOver()`. */
  setBox(position: Coords, dimensions = this.#placed?.dimensions): void {
    if (!this.#placed) return;
    this.#placed = { ...this.#placed, position, dimensions, screenHeight: screenRect(this.#parts.panel).height };
    this.#place();
  }

  /** Maximizes the panel, or restores it. */
  toggleMaximized(): void {
    const { panel } = this.#parts;
    const before = this.#beforeMaximizing;
    if (before === 'usual') return this.#placeAsUsual();
    if (before) {
      this.#beforeMaximizing = undefined;
      Object.assign(panel.style, before);
      panel.classList.remove('full');
    } else {
      const toRestore = this.#placed ? { width: panel.style.width, height: panel.style.height } : 'usual';
      this.takeOver();
      this.#beforeMaximizing = toRestore;
    }
    this.#place();
  }

  #beginPhase(): AbortSignal {
    this.#phase?.abort();
    this.#phase = lifetimeWithin(this.#signal);
    return this.#phase.signal;
  }

  #placeAsUsual(): void {
    this.#placed = undefined;
    this.#beforeMaximizing = undefined;
    this.#callbacks.placeAsUsual(this.#beginPhase());
  }

  #place(): undefined {
    const { panel } = this.#parts;
    const placed = this.#placed;
    if (!placed) return;
    const screen = screenRect(panel);
    const { size } = this.#settings.current;
    if (JSON.stringify(size) !== placed.size) {
      // The app has changed `size`, which overrides the size that the user chose earlier.
      Object.assign(placed, { size: JSON.stringify(size), dimensions: undefined });
      sizePanel(panel, readSize(size ?? 'auto') ?? ['auto', 'auto'], screen);
    }
    if (placed.dimensions) sizePanel(panel, [px(placed.dimensions.width), px(placed.dimensions.height)], screen);
    if (this.isMaximized) sizePanel(panel, ['full', 'full'], screen);
    limitPanel(panel, placed.dimensions || this.isMaximized ? screen : roomFor(panel, ['auto', 'auto']));

    const box = { ...(this.isMaximized ? screen : placed.position), ...dimensionsOf(panel) };
    // If the screen has shrunk, as it does for an on-screen keyboard, the panel moves up to stay visible.
    if (screen.height < placed.screenHeight) box.y = Math.min(box.y, screen.y + screen.height - box.height);
    movePanel(panel, withinReach(box, screen));
  }
}
