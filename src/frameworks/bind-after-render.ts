import { bindPopup } from './bind-popup.js';
import type { PopupWatcher } from './watch-popup.js';

/** The component's side of the binding. */
interface RenderingComponent extends Pick<PopupWatcher, 'mountContent' | 'unmountContent'> {
  /** Tells the app that the popup has opened or ended for a reason other than the bound state. */
  setOpen(isOpen: boolean): void;
}

/** How a component passes on what the app has given it. */
export interface PopupBinding {
  /** Applies every setting but `open`, at once. */
  setSettings(settings: object): void;
  /** Opens or ends the popup in a microtask, if the app's state differs from what it was last told. */
  setOpen(isOpen: boolean): void;
}

/**
 * `bindPopup` for React and Angular, which pass on their state in the middle of a render. Ending a popup runs the app's
 * handlers and may mount the next popup's content, and neither framework allows that until the render is over.
 */
export function bindAfterRender(
  popup: HTMLElement & { open?: boolean },
  component: RenderingComponent,
  signal: AbortSignal,
): PopupBinding {
  let settings: object = {};
  let appliedOpen = false;
  let wantedOpen = false;

  function tellApp(isOpen: boolean): void {
    wantedOpen = isOpen;
    component.setOpen(isOpen);
  }

  // These frameworks know the app's state only as of its last render, so the component passes it on after that.
  const update = bindPopup(popup, { ...component, setOpen: tellApp, getOpen: () => undefined }, signal);

  function applyOpen(): void {
    if (signal.aborted) return;
    // `update` acts only on a change, and the popup may have opened or ended since it last saw `open`.
    update({ ...settings, open: popup.open });
    appliedOpen = wantedOpen;
    update({ ...settings, open: appliedOpen });
  }

  return {
    setSettings(given) {
      settings = given;
      update({ ...settings, open: appliedOpen });
    },
    setOpen(isOpen) {
      if (isOpen === wantedOpen) return;
      wantedOpen = isOpen;
      queueMicrotask(applyOpen);
    },
  };
}
