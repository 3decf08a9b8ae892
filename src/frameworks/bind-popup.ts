// What every framework's binding shares. The bindings set the element's properties themselves, because a framework does
// not do so reliably for an element that is being hydrated or has not been defined yet.

import { listen } from '../platform/events/listen.js';
import { delay, onAbort } from '../platform/lifetime.js';
import { warn } from '../shared/errors.js';
import { settingNames, type SettingName } from '../shared/settings/settings.js';
import { watchPopup, type PopupWatcher } from './watch-popup.js';

/** The settings that a component was given. The element checks each value. */
type GivenSettings = Partial<Record<SettingName, unknown>>;

/** The component's side of a binding. */
interface BoundComponent extends Pick<PopupWatcher, 'mountContent' | 'unmountContent'> {
  /** The app's state at this moment, or `undefined` if `open` is not bound both ways. */
  getOpen(): boolean | undefined;
  /** Tells the app that the popup has opened or ended for a reason other than the bound state. */
  setOpen(isOpen: boolean): void;
}

/** How long a popup that is asked to open waits for its tag to be defined before it warns, in ms. */
const maxDefinitionWait = 5000;

/** Separates a component's settings from its other props. */
export function splitSettings(props: object): { settings: GivenSettings; attributes: object } {
  const entries = Object.entries(props);
  const isSetting = ([name]: [string, unknown]) => settingNames.some((setting) => setting === name);
  return {
    settings: Object.fromEntries(entries.filter(isSetting)),
    attributes: Object.fromEntries(entries.filter((entry) => !isSetting(entry))),
  };
}

function warnIfUndefined({ localName }: Element): void {
  if (customElements.get(localName)) return;
  warn(
    `A bound popup cannot open, because <${localName}> is not defined. Import "awaitable-popup", or correct the tag.`,
  );
}

/**
 * Keeps a component and its element in step until `signal` aborts. Call the function that it returns with the
 * component's settings, at first and after each change.
 */
export function bindPopup(
  popup: HTMLElement & { open?: boolean },
  component: BoundComponent,
  signal: AbortSignal,
): (settings: GivenSettings) => void {
  let previous: GivenSettings = {};
  /** The last value of `open` that either side has told the other. */
  let agreedOpen = false;
  let hasContent = false;

  function tellElement(isOpen: boolean): void {
    if (isOpen === agreedOpen) return;
    agreedOpen = isOpen;
    popup.open = isOpen;
    if (isOpen && !customElements.get(popup.localName)) delay(maxDefinitionWait, () => warnIfUndefined(popup), signal);
  }

  function tellApp(): void {
    if ((popup.open === true) === agreedOpen) return;
    agreedOpen = !agreedOpen;
    component.setOpen(agreedOpen);
  }

  function mountContent(): void {
    hasContent = true;
    component.mountContent();
  }

  /**
   * An `opening` or `dismissed` handler may set the state straight back, which a framework does not see as a change.
   * This runs only after the animation, so that state which takes a moment to change, such as a route, has caught up.
   */
  function catchUpWithApp(): void {
    delay(0, () => tellElement(component.getOpen() ?? agreedOpen), signal);
  }

  function unmountContent(): void {
    if (!hasContent) return; // The request was refused. Asking again could go on for ever.
    hasContent = false;
    component.unmountContent();
    catchUpWithApp();
  }

  watchPopup(popup, { syncOpen: tellApp, mountContent, unmountContent }, signal);
  listen(popup, 'opened', catchUpWithApp, signal);
  // No event fires for a request that has to wait for its turn.
  const observer = new MutationObserver(tellApp);
  observer.observe(popup, { attributeFilter: ['open'] });
  onAbort(signal, () => observer.disconnect());
  // A button with `data-popup-show` may have opened the popup before the page was hydrated.
  if (popup.open) {
    queueMicrotask(() => {
      if (signal.aborted || !popup.open) return;
      mountContent();
      tellApp();
    });
  }

  return (settings) => {
    const changed = settingNames.filter((name) => !Object.is(settings[name], previous[name]));
    previous = { ...settings };
    for (const name of changed) {
      if (name !== 'open') Reflect.set(popup, name, settings[name]);
    }
    if (changed.includes('open')) tellElement(Boolean(settings.open));
  };
}
