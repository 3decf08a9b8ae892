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

/** What a `HandPlacement` asks and tells. */
interface HandCallbacks {
  /** Places the panel as usual, for a lifetime. */
  float(signal: AbortSignal): void;
  onBoxLost: () => void;
}

/** What the user has made of a panel. */
interface Placed {
  position: Coords;
  dimensions?: Dimensions;
  /** How high the screen was at the time. */
  screenHeight: number;
  /** The `size` setting at the time. */
  size: string;
}

/** Where a panel stands once the user has moved or resized it. Until then, and after a rotation, it floats as usual. */
export class HandPlacement {
  readonly #parts: PanelParts;
  readonly #settings: LiveSettings<'size'>;
  readonly #callbacks: HandCallbacks;
  readonly #signal: AbortSignal;
  /** Lasts while it floats, or while it is placed by hand. */
  #phase: AbortController | undefined;
  #placed: Placed | undefined;
  /** While it fills the screen, what it goes back to: floating, or these lengths in its place. */
  #beforeFilling: 'floating' | Pick<CSSStyleDeclaration, 'width' | 'height'> | undefined;

  constructor(parts: PanelParts, settings: LiveSettings<'size'>, callbacks: HandCallbacks, signal: AbortSignal) {
    this.#parts = parts;
    this.#settings = settings;
    this.#callbacks = callbacks;
    this.#signal = signal;
    this.#float();

    let before = { width: viewportWidth(), height: viewportHeight() };
    const onResize = () => {
      // A keyboard can make an upright screen wider than it is high too, but leaves its width alone.
      const hasTurned =
        viewportWidth() !== before.width && viewportWidth() > viewportHeight() !== before.width > before.height;
      before = { width: viewportWidth(), height: viewportHeight() };
      if (hasTurned) this.#float();
    };
    listen(window, 'resize', onResize, signal);
  }

  /** It fills the screen, and so can be neither moved nor resized. */
  get isFilling(): boolean {
    return this.#beforeFilling !== undefined;
  }

  /** Takes the panel over where it stands, and gives its box. */
  take(): Rect {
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

  /** Puts the panel that has been taken in a place, and gives it a size if there is one. */
  put(position: Coords, dimensions = this.#placed?.dimensions): void {
    if (!this.#placed) return;
    this.#placed = { ...this.#placed, position, dimensions, screenHeight: screenRect(this.#parts.panel).height };
    this.#place();
  }

  /** Fills the screen, or goes back to how it was. */
  toggleFilling(): void {
    const { panel } = this.#parts;
    const before = this.#beforeFilling;
    if (before === 'floating') return this.#float();
    if (before) {
      this.#beforeFilling = undefined;
      Object.assign(panel.style, before);
      panel.classList.remove('full');
    } else {
      const back = this.#placed ? { width: panel.style.width, height: panel.style.height } : 'floating';
      this.take();
      this.#beforeFilling = back;
    }
    this.#place();
  }

  #beginPhase(): AbortSignal {
    this.#phase?.abort();
    this.#phase = lifetimeWithin(this.#signal);
    return this.#phase.signal;
  }

  #float(): void {
    this.#placed = undefined;
    this.#beforeFilling = undefined;
    this.#callbacks.float(this.#beginPhase());
  }

  #place(): undefined {
    const { panel } = this.#parts;
    const placed = this.#placed;
    if (!placed) return;
    const screen = screenRect(panel);
    const { size } = this.#settings.current;
    if (JSON.stringify(size) !== placed.size) {
      // The app's new size is the later word.
      Object.assign(placed, { size: JSON.stringify(size), dimensions: undefined });
      sizePanel(panel, readSize(size ?? 'auto') ?? ['auto', 'auto'], screen);
    }
    if (placed.dimensions) sizePanel(panel, [px(placed.dimensions.width), px(placed.dimensions.height)], screen);
    if (this.isFilling) sizePanel(panel, ['full', 'full'], screen);
    limitPanel(panel, placed.dimensions || this.isFilling ? screen : roomFor(panel, ['auto', 'auto']));

    const box = { ...(this.isFilling ? screen : placed.position), ...dimensionsOf(panel) };
    // A screen that has shrunk, as for a keyboard, must not hide what was in sight.
    if (screen.height < placed.screenHeight) box.y = Math.min(box.y, screen.y + screen.height - box.height);
    movePanel(panel, withinReach(box, screen));
  }
}
