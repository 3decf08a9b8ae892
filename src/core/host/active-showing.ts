import type { Live } from '../../platform/live.js';
import type { DismissReason, LightDismissReason, PopupOutcome } from '../../shared/outcome.js';
import type { Settings } from '../../shared/settings/settings.js';
import type { SlotRequest } from './slot.js';

/** Which function made a popup. It is `custom` for the app's own content. */
export type PopupKind = 'custom' | 'question' | 'loader' | 'menu';

/** One request to show a popup, as the host, the behaviours and the features see it. */
export interface ActiveShowing extends SlotRequest {
  readonly popup: HTMLElement & Settings;
  readonly settings: Live<Readonly<Settings>>;
  readonly kind: PopupKind;
  /** The element that the user activated to open the popup. */
  readonly opener: HTMLElement | undefined;
  /** The element that the popup points at. */
  readonly anchor: HTMLElement | undefined;
  /** True if the popup was not in the page, so that it is inserted for this showing and removed afterwards. */
  readonly isTemporary: boolean;
  readonly isModal: boolean;
  readonly outcome: PopupOutcome | undefined;
  readonly untilDismissed: AbortSignal;

  /** Dismisses the popup, unless a `dismissing` handler or `beforeDismiss` refuses. */
  requestDismiss(reason: DismissReason, result?: unknown): void;
  /** The same, but only if the popup's `light-dismiss` setting allows this reason. */
  requestLightDismiss(reason: LightDismissReason): void;
  /** Dismisses the popup without asking. */
  end(reason: DismissReason, result?: unknown): void;
  /** Closes at once, if the exit animation is running. */
  skipExit(): void;
  /** Puts the panel back in the top layer, at the top. */
  restoreTopLayer(): void;
  /** When the popup resumes, focus goes to its panel and not to the control that had it. */
  forgetFocus(): void;
  /** Sets whether the popup can be seen, dimmed, while it is suspended. */
  setVisibleWhileSuspended(isVisible: boolean): void;
}
