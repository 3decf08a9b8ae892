import { attempt } from '../../platform/report.js';
import { animationsOf } from '../../platform/style/animations.js';
import { setPopover } from '../../platform/top-layer/set-popover.js';
import type { Settings } from '../../shared/settings/settings.js';

/** The custom properties that the backdrop copies from the popup in front of it. */
const themeProperties = ['--popup-backdrop', '--popup-duration'];

/**
 * Moves a backdrop to the top of the top layer, with a popup's theme. Returns `false` if the browser refuses for now.
 */
export function showBackdrop(backdrop: HTMLElement, popup: Element & Pick<Settings, 'motion'>): boolean {
  const theme = getComputedStyle(popup);
  for (const name of themeProperties) backdrop.style.setProperty(name, theme.getPropertyValue(name));
  if (popup.motion === 'none') backdrop.style.setProperty('--popup-duration', '0s');
  backdrop.hidden = false;
  const isRaised = setPopover(backdrop, true);
  getComputedStyle(backdrop).getPropertyValue('opacity'); // A transition needs a style to start from.
  backdrop.classList.add('in');
  return isRaised;
}

/** Fades a backdrop out. Showing it again during the fade reverses the transition. */
export function hideBackdrop(backdrop: HTMLElement): void {
  backdrop.classList.remove('in');
  // The caller still has to return focus, so an error here must not stop it.
  void Promise.resolve(attempt(() => animationsOf(backdrop))).then(() => {
    if (!backdrop.classList.contains('in')) removeBackdrop(backdrop);
  });
}

/** Takes a backdrop off the screen at once. */
export function removeBackdrop(backdrop: HTMLElement): void {
  setPopover(backdrop, false);
  backdrop.hidden = true;
}
