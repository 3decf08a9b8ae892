import { bodyElement } from '../platform/document.js';
import { isTag, matches, rootOf } from '../platform/dom/nodes.js';
import { contains } from '../platform/dom/tree.js';
import { unmasked } from '../platform/dom/unmasked.js';
import { capture, listen } from '../platform/events/listen.js';
import { activeElement, focus } from '../platform/focus/focus.js';
import { isSimulatedDom } from '../platform/is-simulated.js';
import { afterPaint, onAbort, runFor } from '../platform/lifetime.js';
import { adoptStyles } from '../platform/style/adopt-styles.js';
import { setPopover } from '../platform/top-layer/set-popover.js';
import { appendToModal, topModal, watchLayers } from '../shared/layers.js';
import { toastStyles } from './styles.js';

// A modal dialog shuts off everything outside it, however high that is in the top layer. So the toasts move into it.

/** How often to look for a modal that gives no sign of itself, in ms. */
const lookInterval = 250;

/** What toasts take from the page. Inside a modal they keep the page's, so that they do not change as they move. */
const inherited = [
  ...['font-family', 'font-size', 'font-weight', 'letter-spacing', 'direction', 'color-scheme'],
  ...['background', 'color', 'border-color', 'radius', 'shadow', 'accent', 'duration', 'margin'].map(
    (name) => `--popup-${name}`,
  ),
];

/** What `stayUsable` asks and tells. */
interface UsableCallbacks {
  /** A toast that is on screen. */
  findToast(): HTMLElement | undefined;
  onMoved(): void;
  /** Whether the toasts are under something that they cannot get into. */
  onShutOff(isShutOff: boolean): void;
}

function moveInto(modal: HTMLElement | undefined, region: HTMLElement): void {
  const focused = activeElement();
  const hadFocus = contains(region, focused);
  const page = modal && getComputedStyle(bodyElement());
  for (const name of inherited) region.style.setProperty(name, page ? page.getPropertyValue(name) || 'initial' : '');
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
  return found !== null && !contains(region, found);
}

/** Keeps the toasts' region on top, and inside whatever modal is showing. */
export function stayUsable(region: HTMLElement, callbacks: UsableCallbacks, signal: AbortSignal): void {
  let home: { modal: HTMLElement | undefined; parent: Node | null } | undefined;
  let isShutOff = false;
  const styledRoots = new Set<Node>();

  const settle = (mustRaise: boolean) => {
    const top = topModal();
    const modal = top?.isConnected ? top : undefined;
    const isAtHome = region.isConnected && home && home.modal === modal && home.parent === region.parentNode;
    if (isAtHome) {
      if (mustRaise || !matches(region, ':popover-open')) setPopover(region, true);
      return;
    }
    moveInto(modal, region);
    home = { modal, parent: region.parentNode };
    const root = rootOf(region);
    if (!styledRoots.has(root)) adoptStyles(root, toastStyles, signal);
    styledRoots.add(root);
    if (modal) changes.observe(rootOf(modal), watched);
    callbacks.onMoved();
  };
  const settleSoon = (mustRaise: boolean) => {
    queueMicrotask(() => {
      if (!signal.aborted) runFor(signal, () => settle(mustRaise));
    });
  };
  const look = () => {
    settle(false);
    // On top it is at least seen, and that is enough if what covers it is no modal.
    if (!isShutOff && isCovered(callbacks.findToast(), region)) setPopover(region, true);
    isShutOff = isCovered(callbacks.findToast(), region);
    callbacks.onShutOff(isShutOff);
  };

  const watched = { subtree: true, childList: true, attributeFilter: ['open'] };
  const changes = new MutationObserver((records) => {
    const hasToggled = records.some(({ type, target }) => type === 'attributes' && isTag(target, 'dialog'));
    if (hasToggled || !region.isConnected) settleSoon(true);
  });
  changes.observe(document, watched);
  onAbort(signal, () => changes.disconnect());
  watchLayers(() => settleSoon(true), signal);
  settle(false);
  if (isSimulatedDom()) return;

  // A modal in a shadow root shows itself only by taking the focus.
  listen(window, 'focusin', () => settleSoon(false), signal, capture);
  afterPaint(look, signal);
  const timer = setInterval(() => runFor(signal, look), lookInterval);
  onAbort(signal, () => clearInterval(timer));
}
