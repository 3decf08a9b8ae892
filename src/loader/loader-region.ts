import { isPopup } from '../core/elements/closest-popup.js';
import { hasDocument } from '../platform/document.js';
import { addClasses } from '../platform/dom/add-classes.js';
import { addAttribute, ownAttribute, removeAddedAttribute } from '../platform/dom/added-attributes.js';
import { isElement, matches } from '../platform/dom/nodes.js';
import { setAttribute } from '../platform/dom/set-attribute.js';
import { contains } from '../platform/dom/tree.js';
import { unmasked } from '../platform/dom/unmasked.js';
import { capture, listen } from '../platform/events/listen.js';
import { activeElement } from '../platform/focus/active-element.js';
import { focus } from '../platform/focus/focus.js';
import { afterPaint, lifetimeWithin, onAbort } from '../platform/lifetime.js';
import { describe, PopupError } from '../shared/errors.js';
import { openerTracker } from '../shared/opener.js';
import { onReset } from '../shared/reset.js';
import { userInput } from '../shared/user-input.js';
import { coverElement } from './cover-element.js';
import { Cancellation, type LoaderState } from './loader-state.js';
import { LoaderView, type LoaderSurface } from './loader-view.js';
import type { LoaderOptions } from './options.js';

/** The element that the `region` option means. */
export function regionOf(given: unknown): HTMLElement {
  const region = typeof given === 'string' && hasDocument() ? unmasked(document).getElementById(given) : given;
  if (isElement(region) && !matches(region, 'html,body')) return region;
  throw new PopupError(
    typeof given === 'string' ? 'not-found' : 'bad-source',
    `${describe(given)} is no region. Give an element inside the body, or its id. For the whole page, give none.`,
  );
}

/** Nothing that stands next to an element can cover it while it is in the top layer, and a popup has no box of its own. */
export function canBeCovered(region: HTMLElement): boolean {
  const isInTopLayer = [':modal', ':fullscreen', ':popover-open'].some((selector) => matches(region, selector));
  return !isInTopLayer && !isPopup(region);
}

/** If the user has just pressed something in `element`, the rest of that input must not reach what takes its place. */
function discardInputTo(element: HTMLElement): void {
  if (contains(element, openerTracker.opener)) userInput.discardUnfinishedInput();
}

/** The covers over each region, since two tasks may be at work on one. */
const coversOver = new WeakMap<Element, Set<HTMLElement>>();
/** What had focus in a region before it turned inert. */
const focusedBefore = new WeakMap<Element, HTMLElement>();

/** Keeps `region` inert until its last cover is removed. If focus was inside it, a cover holds focus until then. */
function holdInert(region: HTMLElement, cover: HTMLElement, signal: AbortSignal): void {
  const covers = coversOver.get(region) ?? new Set();
  coversOver.set(region, covers.add(cover));
  const focused = activeElement();
  if (focused && contains(region, focused)) {
    focusedBefore.set(region, focused);
    focus(cover);
  }
  const isOursToSet = ownAttribute(region, 'inert') === null;
  if (isOursToSet) addAttribute(region, 'inert');

  onAbort(signal, () => {
    covers.delete(cover);
    const [otherCover] = covers;
    if (!otherCover && isOursToSet) removeAddedAttribute(region, 'inert');
    const next = otherCover ?? focusedBefore.get(region);
    if (next && contains(cover, activeElement())) focus(next);
    if (!otherCover) focusedBefore.delete(region);
  });
}

/**
 * A loader over one element. It is inserted as the next sibling, so it has the element's position in the tab order, and
 * stays under any modal that covers the element.
 */
export class LoaderRegion implements LoaderSurface {
  view: LoaderView | undefined;
  readonly #region: HTMLElement;
  readonly #state: LoaderState;
  readonly #cancellation: Cancellation;
  #restyle: (() => void) | undefined;

  constructor(region: HTMLElement, state: LoaderState) {
    this.#region = region;
    this.#state = state;
    this.#cancellation = new Cancellation(state);
  }

  get isVisible(): boolean {
    return unmasked(this.#region).isConnected;
  }

  // eslint-disable-next-line @typescript-eslint/require-await -- async turns a thrown error into a rejection
  async show(): Promise<void> {
    if (!this.isVisible) return;
    const region = this.#region;
    const shown = lifetimeWithin(this.#state.untilHidden);
    const { signal } = shown;
    onReset(() => shown.abort(), signal);
    const cover = Object.assign(document.createElement('div'), { className: 'popup-region', tabIndex: -1 });
    setAttribute(cover, 'slot', unmasked(region).getAttribute('slot') ?? undefined);
    unmasked(region).after(cover);
    discardInputTo(region);
    onAbort(signal, () => discardInputTo(cover));
    holdInert(region, cover, signal);
    onAbort(signal, () => {
      this.view?.frame.cleanUp();
      this.view = undefined;
      cover.remove();
    });

    const view = new LoaderView(cover, region, this.#state, () => this.#cancellation.request('dismiss'));
    this.view = view;
    cover.setAttribute('role', 'group');
    cover.setAttribute('aria-labelledby', view.statusId);
    coverElement(region, cover, signal);
    const unannounced = lifetimeWithin(signal);
    afterPaint(() => {
      unannounced.abort();
      view.repeatStatus();
    }, unannounced.signal);
    listen(cover, 'keydown', (event) => this.#onKeyDown(event), signal, capture);

    let classes: AbortController | undefined;
    this.#restyle = () => {
      classes?.abort();
      classes = lifetimeWithin(signal);
      addClasses(cover, this.#state.options.className, classes.signal);
    };
    this.#restyle();
  }

  update(changes: LoaderOptions): void {
    if ('className' in changes) this.#restyle?.();
  }

  dismiss(value: unknown): void {
    this.#cancellation.request('dismiss', value);
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.#state.options.cancelable) return;
    event.preventDefault(); // Stops Escape from also closing a popup around the region.
    this.#cancellation.request('escape');
  }
}
