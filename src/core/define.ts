import { hasDocument } from '../platform/document.js';
import { clearCopiedAttributes } from '../platform/dom/added-attributes.js';
import { listen } from '../platform/events/listen.js';
import { nextTask } from '../platform/next-task.js';
import { warn } from '../shared/errors.js';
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

/** Registers a tag, unless this or another copy of the package has. Says whether the tag is ours. */
function defineTag(tag: string, base: CustomElementConstructor, ownMethod: string): boolean {
  const existing = customElements.get(tag);
  // A class can have only one name.
  if (!existing) {
    customElements.define(tag, definedClasses.has(base) ? class extends base {} : base);
  } else if (!(ownMethod in existing.prototype)) {
    warn(`<${tag}> is taken. Choose another name with definePopupElements from "awaitable-popup/elements".`);
    return false;
  }
  definedClasses.add(base);
  return true;
}

/**
 * Registers the two elements, under other names if you like. The first names on a page are the ones that the package
 * creates its own popups by. It does nothing on a server, and calling it again is harmless.
 */
export function definePopupElements({ popup = 'app-popup', host = 'popup-host' }: PopupTagNames = {}): void {
  if (!hasDocument()) return;
  const isOurs = defineTag(host, PopupHost, 'dismissAll') && defineTag(popup, AppPopup, 'showAsync');
  if (!isOurs || pageHost.tags) return;
  pageHost.tags = { popup, host };
  pageHost.input.watch();
  pageHost.route.watch();
  pageHost.historyEntry.watch(() => pageHost.newestLayer?.backOut('back'));
  watchShowControls();
  // A saved copy of a part of the page may hold our attributes and no popup.
  listen(window, 'popstate', () => nextTask().then(clearCopiedAttributes));
  warnOfOtherVersion();
}
