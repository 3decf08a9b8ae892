import { isElement } from '../platform/dom/nodes.js';
import { isObject } from '../platform/is-object.js';
import { defaultsCalls } from '../shared/defaults-calls.js';
import { attributeOf } from '../shared/settings/attribute-of.js';
import { settingsByEntryPoint } from '../shared/settings/entry-points.js';
import type { SettingName } from '../shared/settings/settings.js';
import { CallQueue } from './call-queue.js';
import { Chunk } from './chunk.js';

/** The calls that show a popup. Toasts have a queue of their own, because they never wait for a popup. */
export const popupCalls = /* @__PURE__ */ new CallQueue({ blocksOpener: true });

export const coreChunk = /* @__PURE__ */ new Chunk(async () => {
  const core = await import('./core-chunk.js');
  await core.startCore(popupCalls, featureChunksFor);
  return core;
});

export const featureChunks = {
  anchor: /* @__PURE__ */ new Chunk(() => import('../anchor.js')),
  drawer: /* @__PURE__ */ new Chunk(() => import('../drawer.js')),
  modeless: /* @__PURE__ */ new Chunk(() => import('../modeless.js')),
  history: /* @__PURE__ */ new Chunk(() => import('../history.js')),
  guests: /* @__PURE__ */ new Chunk(() => import('../guests.js')),
  drag: /* @__PURE__ */ new Chunk(() => import('../drag.js')),
  menu: /* @__PURE__ */ new Chunk(() => import('../menu.js')),
} satisfies Record<keyof typeof settingsByEntryPoint, Chunk>;

/** The features that a call's options, a popup's attributes or the app's defaults ask for, by name. */
function featureChunksFor(options: unknown, popup?: unknown): [name: string, chunk: Chunk][] {
  const sources = [options, ...[...defaultsCalls('popupDefaults')].map(({ given }) => given)].filter(isObject);
  const isAskedFor = (setting: SettingName) =>
    sources.some((source) => Reflect.get(source, setting)) ||
    (isElement(popup) && popup.hasAttribute(attributeOf(setting)));
  const settingsOf: Partial<Record<string, SettingName[]>> = settingsByEntryPoint;
  return Object.entries(featureChunks).filter(([name]) => settingsOf[name]?.some(isAskedFor));
}

/** The core, and the features that a popup needs. */
export function chunksForPopup(options: unknown, popup?: unknown): Chunk[] {
  return [coreChunk, ...featureChunksFor(options, popup).map(([, chunk]) => chunk)];
}
