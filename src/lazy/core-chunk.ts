// What the lazy entry point loads for any popup.

import { defineCoreElements } from '../core/define.js';
import { hasFeature, registerFeature, type Feature } from '../core/features.js';
import { pageHost } from '../core/host/page-host.js';
import { hasDocument, whenParsed } from '../platform/document.js';
import { outcomeOf } from '../shared/outcome.js';
import { initialSettings, settingNames } from '../shared/settings/settings.js';
import type { CallQueue } from './call-queue.js';
import type { Chunk } from './chunk.js';

/** @public The lazy `showPopupAsync` reaches it by name. */
export { showPopupAsync } from '../core/show-popup.js';

type FindFeatures = (options: object) => [name: string, chunk: Chunk][];

/** Makes a declared popup wait for the features that it needs, however it is opened. */
function createLazyFeature(calls: CallQueue, findFeatures: FindFeatures): Feature {
  return {
    name: 'lazy',
    postponeRequest(popup, options, request) {
      const changed = settingNames.filter((name) => popup[name] !== initialSettings[name]);
      const own = Object.fromEntries(changed.map((name) => [name, true]));
      const asked = [...findFeatures(own), ...findFeatures({ ...options })];
      const chunks = asked.filter(([name]) => !hasFeature(name)).map(([, chunk]) => chunk);
      if (chunks.length === 0) return undefined;

      const { open: wasOpen, isConnected: wasConnected } = popup;
      let isRequested = false;
      const run = () => {
        if (wasConnected && !popup.isConnected) return outcomeOf<never>('removed');
        if (wasOpen && !popup.open) return outcomeOf<never>('close');
        isRequested = true;
        return request();
      };
      const { signal, controller } = options ?? {};
      return calls.add({ chunks, signal, controller, run, closedResult: outcomeOf<never>('close') }).finally(() => {
        if (wasOpen && !isRequested) popup.open = false;
      });
    },
  };
}

/**
 * Registers the tags, unless the app has chosen other names. It waits until the page is parsed, as a popup would, so
 * that the calls which are waiting can then be made without a pause.
 */
export async function startCore(calls: CallQueue, findFeatures: FindFeatures): Promise<void> {
  if (!hasDocument()) return;
  await new Promise<void>((resolve) => whenParsed(() => resolve()));
  registerFeature(createLazyFeature(calls, findFeatures));
  if (!pageHost.tags) defineCoreElements();
}
