// The classic script that loads everything else when the page needs it.

import { watchClearAttribute } from './html/clear-attribute.js';
import { watchConfirmAttribute } from './html/confirm-attribute.js';
import * as lazy from './lazy.js';
import { autoload, tagChunks } from './lazy/autoload.js';
import { loadAll } from './lazy/chunk.js';
import { hasDocument } from './platform/document.js';
import { pageWide } from './shared/page-wide.js';

async function preloadPopups(): Promise<void> {
  await Promise.all([lazy.preloadPopups(), loadAll(tagChunks)]);
}

function start(): object {
  // The question comes first, so that a click which is held back has been agreed to.
  watchConfirmAttribute(lazy.confirmAsync);
  if (hasDocument()) autoload();
  watchClearAttribute();
  return { ...lazy, preloadPopups };
}

// Turbo and htmx run a script in `<body>` again with each page that they fetch.
Object.assign(globalThis, { AwaitablePopup: pageWide('lazyScript', start) });
