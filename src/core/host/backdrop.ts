import { attempt } from '../../platform/report.js';
import { animationsOf } from '../../platform/style/animations.js';
import { setPopover } from '../../platform/top-layer/set-popover.js';
import type { Settings } from '../../shared/settings/settings.js';

/** What a backdrop takes from the popup that it stands behind. */
const themeProperties = ['--popup-backdrop', '--popup-duration'];

/** Raises a backdrop to the top, in a popup's theme. Gives `false` if the browser refuses for now. */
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

/** Fades a backdrop out. Showing it meanwhile turns the fade around. */
export function hideBackdrop(backdrop: HTMLElement): void {
  backdrop.classList.remove('in');
  // Focus has yet to go back, so a failure here must not stop the caller.
  void Promise.resolve(attempt(() => animationsOf(backdrop))).then(() => {
    if (!backdrop.classList.contains('in')) removeBackdrop(backdrop);
  });
}

/** Takes a backdrop off the screen at once. */
export function removeBackdrop(backdrop: HTMLElement): void {
  setPopover(backdrop, false);
  backdrop.hidden = true;
}
