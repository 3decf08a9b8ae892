import type { Live } from '../../platform/live.js';
import type { PopupOptions } from '../../shared/options.js';
import type { Settings } from '../../shared/settings/settings.js';
import type { PanelParts } from '../elements/panel-parts.js';

/** What a showing needs of its `<app-popup>`. */
export interface PopupView {
  readonly element: HTMLElement & Settings;
  readonly settings: Live<Readonly<Settings>>;
  /** Renders the panel if need be. A popup that has never been shown has none. */
  renderParts(): PanelParts;
  /** Asks for an update, after which the settings' watchers run. */
  requestUpdate(): void;
  /** Updates now, where Lit would wait for a microtask. */
  updateNow(): void;
  /** Changes the options that stand in for the popup's properties. */
  useOptions(changes: PopupOptions): void;
  /** The showing has a new state. */
  onStateChange(): void;
  /** The showing has closed and cleaned up. */
  onFinished(): void;
}
