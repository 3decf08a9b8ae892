// The core imports no feature. Each one registers itself here, and the core calls it at the points below.

import type { CSSResult } from 'lit';
import { hasDocument } from '../platform/document.js';
import { describe, warn } from '../shared/errors.js';
import type { PopupOptions } from '../shared/options.js';
import type { PopupOutcome } from '../shared/outcome.js';
import { pageWide } from '../shared/page-wide.js';
import { attributeOf } from '../shared/settings/attribute-of.js';
import { settingsByEntryPoint } from '../shared/settings/entry-points.js';
import { addSettingReaders } from '../shared/settings/read-setting.js';
import type { SettingReaders } from '../shared/settings/readers.js';
import { initialSettings, type Settings } from '../shared/settings/settings.js';
import type { ActiveShowing } from './host/active-showing.js';
import type { Behaviour, BehaviourContext, Layout, PageBlocker, Stacking } from './showing/behaviour.js';

/** An optional ability of every popup. All members but the name are optional. */
export interface Feature {
  /** The name of its entry point: `drawer` for `awaitable-popup/drawer`. */
  readonly name: string;
  /** The readers of the settings that it provides. */
  readonly settings?: SettingReaders;
  /** CSS for the shadow root of every popup. */
  readonly styles?: CSSResult;
  /** These run for every showing, after the core's own behaviours. */
  readonly behaviours?: readonly Behaviour[];
  /** Runs once, when it is registered in a browser. Use it only for listeners that must exist before any popup does. */
  onRegister?(): void;
  /**
   * Returns a promise of the outcome if a declared popup cannot be requested yet. Call `request` when it can be.
   */
  postponeRequest?<T>(
    popup: HTMLElement & Settings,
    options: PopupOptions<T> | undefined,
    request: () => Promise<PopupOutcome<T>>,
  ): Promise<PopupOutcome<T>> | undefined;
  /** Returns the options for a new showing, in place of the caller's. The app's defaults have not been applied yet. */
  completeOptions?(popup: HTMLElement & Settings, options: PopupOptions): PopupOptions | undefined;
  /** Runs when a popup is requested, before it has its turn. Throwing refuses the request. */
  onRequest?(showing: ActiveShowing): void;
  /** Returns a way for this showing to take its place among the others, in place of waiting for the modal slot. */
  chooseStacking?(showing: ActiveShowing): Stacking | undefined;
  /** Returns true if a popup with these settings can only be modal. */
  requiresModal?(settings: Settings): boolean;
  /** Returns true if a popup with these settings should stay in sight under another, unless it says otherwise. */
  dimsWhenSuspended?(settings: Settings): boolean;
  /** Returns a layout to use in place of `usual`, which the core or an earlier feature chose. */
  chooseLayout?(showing: ActiveShowing, usual: Layout): Layout | undefined;
  /** Returns the element that an `anchor` setting means. An id is looked up from `from`. */
  findAnchor?(anchor: Settings['anchor'], from: Element, opener: HTMLElement | undefined): HTMLElement | undefined;
  /**
   * Returns a way to block the page behind a modal popup, which may fall back to `usual`. It runs as the popup opens.
   */
  choosePageBlocker?(context: BehaviourContext, usual: PageBlocker): PageBlocker;
  /** Returns true if a press on this element counts as a press in the popup, although the element is outside it. */
  belongsToPopup?(element: Element, settings: Settings): boolean;
  /** Returns a promise if the caller must not be answered until some clean-up is over. */
  beforeAnswer?(): Promise<unknown> | undefined;
}

const registered = pageWide<Feature[]>('features', () => []);

/** The features that have been registered so far. */
export const features: readonly Feature[] = registered;

export function hasFeature(name: string): boolean {
  return features.some((feature) => feature.name === name);
}

/** Adds a feature to every popup from now on. A second feature with the same name is ignored. */
export function registerFeature(feature: Feature): void {
  if (!hasDocument() || hasFeature(feature.name)) return;
  const order = Object.keys(settingsByEntryPoint);
  const rankOf = ({ name }: Feature) => (order.includes(name) ? order.indexOf(name) : order.length);
  registered.push(feature);
  registered.sort((a, b) => rankOf(a) - rankOf(b));
  addSettingReaders(feature.settings ?? {});
  feature.onRegister?.();
}

/** Asks each feature in turn, and returns the first answer that is not `undefined`. */
export function askFeatures<T>(ask: (feature: Feature) => T | undefined): T | undefined {
  for (const feature of features) {
    const answer = ask(feature);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

/** The element that an `anchor` setting means, if that is in the page and a feature has been imported that uses it. */
export function findAnchorElement(
  anchor: Settings['anchor'],
  from: Element,
  opener?: HTMLElement,
): HTMLElement | undefined {
  return askFeatures((feature) => feature.findAnchor?.(anchor, from, opener));
}

/** For each popup, the entry points that it has been warned about. */
const warnedAbout = new WeakMap<Element, string[]>();

/** Warns once for each popup and entry point, if the popup has a setting whose feature has not been imported. */
export function warnOfMissingFeatures(popup: Element & Settings): void {
  for (const [entryPoint, provided] of Object.entries(settingsByEntryPoint)) {
    const warned = warnedAbout.get(popup) ?? [];
    if (hasFeature(entryPoint) || warned.includes(entryPoint)) continue;
    const ignored = provided.filter((name) => popup[name] !== initialSettings[name]).map(attributeOf);
    if (ignored.length === 0) continue;
    warnedAbout.set(popup, [...warned, entryPoint]);
    warn(`${describe(popup)} shows without ${ignored.join(' and ')}. Add import 'awaitable-popup/${entryPoint}'.`);
  }
}

/** Whether a feature counts an element as a part of this popup, although the element is outside it. */
export function belongsToPopup(element: Element, popup: Settings): boolean {
  return features.some((feature) => feature.belongsToPopup?.(element, popup));
}
