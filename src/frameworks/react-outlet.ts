import * as React from 'react';
import type { ReactNode, ReactPortal } from 'react';
import { pageHost } from '../core/host/page-host.js';
import { definePopupElements } from '../features/define-all.js';
import { outlets, type Outlet } from './react-content.js';
import { checkVersion, useBrowserLayoutEffect } from './react-support.js';

/**
 * Defines the custom elements if the app has not. An import in a server component never runs in the browser, so the
 * outlet may be the only part of the package that does.
 */
function ensureTags(): void {
  // Wait for the app's own effects, which may define the elements under other tag names.
  queueMicrotask(() => {
    if (!pageHost.tags) definePopupElements();
  });
}

/**
 * Marks where in the React tree `usePopup` and `reactContent` render, which decides the context that the content sees.
 * Put one inside your providers. If it is unmounted, or hidden by `<Suspense>`, its popups end as `removed`. It
 * registers the tags if nothing else has.
 */
export function PopupOutlet(): ReactNode {
  checkVersion();
  const [portals, setPortals] = React.useState<ReactPortal[]>([]);
  const [outlet] = React.useState<Outlet>(() => ({ setPortals, onRemoved: new Set() }));
  React.useEffect(ensureTags, []);
  // This is a layout effect because React also cleans those up when Suspense hides a tree and its portals.
  useBrowserLayoutEffect(() => {
    outlets.push(outlet);
    return () => {
      outlets.splice(outlets.indexOf(outlet), 1);
      // Strict Mode runs this clean-up and then the effect again, so check that the outlet is really gone.
      queueMicrotask(() => {
        if (!outlets.includes(outlet)) outlet.onRemoved.forEach((end) => end());
      });
    };
  }, [outlet]);
  return portals;
}
