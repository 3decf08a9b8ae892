import type { Live } from '../../platform/live.js';
import type { PopupOptions } from '../../shared/options.js';
import type { Settings } from '../../shared/settings/settings.js';
import type { PanelParts } from '../elements/panel-parts.js';

/** What a showing needs of its `<app-popup>`. Most of it is private on the element, which hands over this object. */
export interface PopupView {
  readonly element: HTMLElement & Settings;
  readonly settings: Live<Readonly<Settings>>;
  /** Renders the panel if it is not there yet. A popup that has never been shown has none. */
  renderParts(): PanelParts;
  /** Asks for a Lit update, after which the callbacks of `settings.watch()` run. */
  requestUpdate(): void;
  /** Updates now, without waiting for Lit's microtask. */
  updateNow(): void;
  /** Changes the options that override the popup's properties during this showing. */
  useOptions(changes: PopupOptions): void;
  /** Called when the showing's `state` has changed. */
  onStateChange(): void;
  /** Called when the showing has closed and cleaned up. */
  onFinished(): void;
}
