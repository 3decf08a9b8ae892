import { hasDocument } from '../platform/document.js';
import { outsideZones } from '../platform/zones.js';
import { warn } from '../shared/errors.js';
import { openerTracker } from '../shared/opener.js';
import { registerTagsOnDemand } from './create-popup.js';
import { AppPopup } from './elements/app-popup.js';
import { PopupHost } from './elements/popup-host.js';
import { warnOfOtherVersion } from './host/other-version.js';
import { pageHost } from './host/page-host.js';
import { watchShowControls } from './show-controls.js';

/** The tag names to register. */
export interface PopupTagNames {
  /** Default: `app-popup`. */
  popup?: string;
  /** Default: `popup-host`. */
  host?: string;
}

const definedClasses = new WeakSet();
/** Several entry points may try the same name, and one warning about it is enough. */
const takenTags = new Set<string>();

/**
 * Registers a tag, unless a copy of the package already has. Returns false if the app uses the name for something else.
 */
function defineTag(tag: string, base: CustomElementConstructor, ownMethod: string): boolean {
  const existing = customElements.get(tag);
  if (!existing) {
    // A class can only be registered under one name, so a second name gets a subclass.
    customElements.define(tag, definedClasses.has(base) ? class extends base {} : base);
  } else if (!(ownMethod in existing.prototype)) {
    if (!takenTags.has(tag)) {
      warn(`<${tag}> is taken. Choose another name with definePopupElements from "awaitable-popup/elements".`);
    }
    takenTags.add(tag);
    return false;
  }
  definedClasses.add(base);
  return true;
}

/** Registers the two elements, with no features. It does nothing on a server, and calling it again is harmless. */
export function defineCoreElements({ popup = 'app-popup', host = 'popup-host' }: PopupTagNames = {}): void {
  if (!hasDocument()) return;
  const isOurs = defineTag(host, PopupHost, 'dismissAll') && defineTag(popup, AppPopup, 'showAsync');
  if (!isOurs || pageHost.tags) return;
  pageHost.tags = { popup, host };
  openerTracker.start();
  watchShowControls();
  warnOfOtherVersion();
}

/**
 * Registers the usual tag names at the first popup or in the next task, whichever comes first. That leaves the app time
 * to choose other names, and then nothing is registered here.
 */
export function defineCoreElementsSoon(): void {
  if (!hasDocument()) return;
  const defineIfNeeded = () => {
    if (!pageHost.tags) defineCoreElements();
  };
  openerTracker.start();
  registerTagsOnDemand(defineIfNeeded);
  // A test runner may have removed its simulated document by the time this fires. `defineCoreElements` checks for that.
  outsideZones(() => setTimeout(defineIfNeeded));
}
