'use client';

import * as React from 'react';
import type { ComponentType, DetailedHTMLProps, HTMLAttributes, ReactNode, ReactPortal } from 'react';
import { createPortal } from 'react-dom';
import type { AppPopup } from '../core/elements/app-popup.js';
import { pageHost } from '../core/host/page-host.js';
import type { PopupEventMap } from '../core/showing/events.js';
import { definePopupElements } from '../features/define-all.js';
import type { ObservableObject } from '../mvvm/observable-object.js';
import { hasDocument } from '../platform/document.js';
import type { PopupContent } from '../shared/content.js';
import { PopupError } from '../shared/errors.js';
import { requireVersion } from './require-version.js';
import type {
  ConfirmAttributes,
  ContentArguments,
  DismissAttributes,
  DismissResult,
  Handlers,
  PageAttributes,
  PageEventMap,
  PopupAttributes,
  ToastAttributes,
  ToastEventMap,
} from './tags.js';

export type { ContentArguments, DismissResult };

interface Outlet {
  setPortals: (change: (portals: ReactPortal[]) => ReactPortal[]) => void;
  /** One callback for each portal. They run when the outlet is unmounted or hidden. */
  onRemoved: Set<() => void>;
}

const outlets: Outlet[] = [];
let portalCount = 0;

const checkVersion = () => requireVersion('React', '18', React.version);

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
 * Marks where in the React tree `reactContent` renders, which decides the context that the content sees. Put one inside
 * your providers. If it is unmounted, or hidden by `<Suspense>`, its popups end as `removed`. It registers the tags if
 * nothing else has.
 */
export function PopupOutlet(): ReactNode {
  checkVersion();
  const [portals, setPortals] = React.useState<ReactPortal[]>([]);
  const [outlet] = React.useState<Outlet>(() => ({ setPortals, onRemoved: new Set() }));
  React.useEffect(ensureTags, []);
  // This is a layout effect because React also cleans those up when Suspense hides a tree and its portals. React 18
  // warns about `useLayoutEffect` on a server, where no effect runs anyway.
  const useShownEffect = hasDocument() ? React.useLayoutEffect : React.useEffect;
  useShownEffect(() => {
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

/** Keeps an error in the content from taking the whole app down. */
class ErrorBoundary extends React.Component<
  { onError: (error: unknown) => void; children?: ReactNode },
  { hasFailed: boolean }
> {
  override state = { hasFailed: false };
  static getDerivedStateFromError = () => ({ hasFailed: true });

  override componentDidCatch(error: unknown): void {
    this.props.onError(error);
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}

/** Calls `onMount` once its siblings are in the DOM. */
function MountNotifier({ onMount }: { onMount: () => void }): null {
  React.useLayoutEffect(onMount, [onMount]);
  return null;
}

/**
 * Turns a component into a popup source. The component receives `dismiss` along with its props, and renders in the
 * {@link PopupOutlet}.
 */
export function reactContent<Props extends object>(
  component: ComponentType<Props>,
  ...[props]: NoInfer<ContentArguments<Props, Omit<Props, 'dismiss'>>>
): PopupContent<DismissResult<Props>> {
  checkVersion();
  return async ({ container, dismiss, signal }) => {
    await Promise.resolve(); // The caller may be an effect that runs before the outlet's own effect.
    if (signal.aborted) return;
    const outlet = outlets.at(-1);
    if (!outlet) throw new PopupError('not-found', 'No <PopupOutlet /> is mounted. Render one inside your providers.');

    return new Promise<() => void>((resolve, reject) => {
      let hasMounted = false;
      // Without its outlet or its content, the popup would stay open and empty.
      const end = () => {
        if (!signal.aborted) container.remove();
      };
      const cleanUp = () => {
        outlet.onRemoved.delete(end);
        outlet.setPortals((portals) => portals.filter((other) => other !== portal));
      };
      const onMount = () => {
        hasMounted = true;
        resolve(cleanUp);
      };
      const onError = (error: unknown) => {
        // The promise has already resolved, so it cannot reject. React has reported the error.
        if (hasMounted) {
          end();
          return;
        }
        cleanUp();
        reject(error);
      };
      const content = React.createElement(component, { ...props, dismiss } as Props);
      const suspense = React.createElement(
        React.Suspense,
        null,
        content,
        React.createElement(MountNotifier, { onMount }),
      );
      const portal = createPortal(React.createElement(ErrorBoundary, { onError }, suspense), container, ++portalCount);
      signal.addEventListener('abort', () => resolve(cleanUp)); // Content that is still loading may never mount.
      outlet.onRemoved.add(end);
      outlet.setPortals((portals) => [...portals, portal]);
    });
  };
}

/** Returns the view model, and renders the component again when the view model changes. */
export function useViewModel<VM extends ObservableObject>(viewModel: VM): VM {
  checkVersion();
  const store = React.useMemo(() => {
    let version = 0;
    // `subscribe` also calls its listener at once, which catches a change made between the render and the subscription.
    const subscribe = (onChange: () => void) =>
      viewModel.subscribe(() => {
        version++;
        onChange();
      });
    return { subscribe, read: () => version };
  }, [viewModel]);
  React.useSyncExternalStore(store.subscribe, store.read, store.read);
  return viewModel;
}

type Tag<Props = object, E = HTMLElement> = Props &
  Omit<DetailedHTMLProps<HTMLAttributes<E>, E>, keyof Props> & {
    /** For React 18, which does not turn `className` into `class` on a custom element. */
    class?: string | undefined;
  };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- it merges with React's own interface
  interface HTMLAttributes<T> extends ConfirmAttributes {}

  // eslint-disable-next-line @typescript-eslint/no-namespace -- React's own way to add tags
  namespace JSX {
    interface IntrinsicElements {
      'app-popup': Tag<PopupAttributes & Handlers<PopupEventMap>, AppPopup>;
      'popup-host': Tag;
      'popup-page': Tag<PageAttributes & Handlers<PageEventMap>>;
      'popup-nav': Tag;
      'popup-toast': Tag<ToastAttributes & Handlers<ToastEventMap>>;
      'popup-dismiss': Tag<DismissAttributes>;
    }
  }
}
