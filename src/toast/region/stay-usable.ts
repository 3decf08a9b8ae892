import { bodyElement } from '../../platform/document.js';
import { isTag, matches, rootOf } from '../../platform/dom/nodes.js';
import { contains } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { capture, listen } from '../../platform/events/listen.js';
import { activeElement } from '../../platform/focus/active-element.js';
import { focus } from '../../platform/focus/focus.js';
import { isSimulatedDom } from '../../platform/is-simulated.js';
import { afterPaint, onAbort, runFor } from '../../platform/lifetime.js';
import { setPopover } from '../../platform/top-layer/set-popover.js';
import { appendToModal, topModal, watchLayers } from '../../shared/layers.js';
import { keepLightStyles } from '../../shared/light-styles.js';
import { spinnerStyles } from '../../shared/spinner-styles.js';
import { toastStyles } from '../view/styles.js';

// A modal dialog makes everything outside it inert, even elements above it in the top layer. So the toasts move into
// it.

/** How often to look for changes that fire no event, such as a new theme or a modal in a closed shadow root, in ms. */
const pollInterval = 250;

/** The properties that toasts inherit. Inside a modal they are copied from `<body>`, so toasts look the same there. */
const inherited = [
  ...['font-family', 'font-size', 'font-weight', 'letter-spacing', 'direction', 'color-scheme'],
  ...['background', 'color', 'border-color', 'radius', 'shadow', 'accent', 'duration', 'margin', 'toast-offset'].map(
    (name) => `--popup-${name}`,
  ),
];

/** How `stayUsable` communicates with the toast region. */
interface UsableCallbacks {
  /** A toast that is on screen. */
  findToast(): HTMLElement | undefined;
  onMoved(): void;
  /** Runs a few times a second. `isBlocked` says whether something that the toasts cannot move into covers them. */
  onPoll(isBlocked: boolean): void;
}

function copyPageTheme(modal: HTMLElement | undefined, region: HTMLElement): void {
  const page = modal && getComputedStyle(bodyElement());
  // All are read before any is written, so that styles are recalculated once.
  const values = inherited.map((name) => (page ? page.getPropertyValue(name) || 'initial' : ''));
  inherited.forEach((name, index) => region.style.setProperty(name, values[index] ?? ''));
}

function moveInto(modal: HTMLElement | undefined, region: HTMLElement): void {
  const focused = activeElement();
  const hadFocus = contains(region, focused);
  copyPageTheme(modal, region);
  region.removeAttribute('slot');
  if (modal) appendToModal(modal, region);
  else bodyElement().append(region);
  setPopover(region, true);
  if (focused && hadFocus) focus(focused);
}

function isCovered(toast: HTMLElement | undefined, region: HTMLElement): boolean {
  if (!toast?.offsetWidth) return false;
  const { x, y, width, height } = toast.getBoundingClientRect();
  const found = unmasked(rootOf(region)).elementFromPoint(x + width / 2, y + height / 2);
  // Another version of the package has toasts of its own, and would move them back on top each time.
  return found !== null && !contains(region, found) && !matches(found, '.popup-toasts *');
}

/** Keeps the toasts' region on top, and inside whatever modal is showing. */
export function stayUsable(region: HTMLElement, callbacks: UsableCallbacks, signal: AbortSignal): void {
  let lastLocation: { modal: HTMLElement | undefined; parent: Node | null } | undefined;
  let isBlocked = false;
  const styledRoots = new Set<Node>();

  const placeRegion = (mustRaise: boolean) => {
    const top = topModal();
    const modal = top?.isConnected ? top : undefined;
    const isInPlace =
      region.isConnected && lastLocation && lastLocation.modal === modal && lastLocation.parent === region.parentNode;
    if (isInPlace) {
      if (mustRaise || !matches(region, ':popover-open')) setPopover(region, true);
      return;
    }
    moveInto(modal, region);
    lastLocation = { modal, parent: region.parentNode };
    const root = rootOf(region);
    if (!styledRoots.has(root)) keepLightStyles(root, spinnerStyles + toastStyles);
    styledRoots.add(root);
    if (modal) changes.observe(rootOf(modal), watched);
    callbacks.onMoved();
  };
  const placeRegionSoon = (mustRaise: boolean) => {
    queueMicrotask(() => {
      if (!signal.aborted) runFor(signal, () => placeRegion(mustRaise));
    });
  };
  const poll = () => {
    placeRegion(false);
    copyPageTheme(lastLocation?.modal, region);
    // Moving to the front of the top layer makes the toasts visible, and usable too unless a modal covered them.
    if (!isBlocked && isCovered(callbacks.findToast(), region)) setPopover(region, true);
    isBlocked = isCovered(callbacks.findToast(), region);
    callbacks.onPoll(isBlocked);
  };

  const watched = { subtree: true, childList: true, attributeFilter: ['open'] };
  const changes = new MutationObserver((records) => {
    const hasToggled = records.some(({ type, target }) => type === 'attributes' && isTag(target, 'dialog'));
    if (hasToggled || !region.isConnected) placeRegionSoon(true);
  });
  changes.observe(document, watched);
  onAbort(signal, () => changes.disconnect());
  watchLayers(() => placeRegionSoon(true), signal);
  placeRegion(false);
  if (isSimulatedDom()) return;

  // A modal that opens in a shadow root can only be detected by the focus change.
  listen(window, 'focusin', () => placeRegionSoon(false), signal, capture);
  afterPaint(poll, signal);
  const timer = setInterval(() => runFor(signal, poll), pollInterval);
  onAbort(signal, () => clearInterval(timer));
}
