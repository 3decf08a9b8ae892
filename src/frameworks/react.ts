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
  ContentArguments,
  DismissResult,
  Handlers,
  PageAttributes,
  PageEventMap,
  PopupAttributes,
} from './tags.js';

export type { ContentArguments, DismissResult };

interface Outlet {
  setPortals: (change: (portals: ReactPortal[]) => ReactPortal[]) => void;
  /** One for each portal, called when the outlet is no longer rendered. */
  onLost: Set<() => void>;
}

const outlets: Outlet[] = [];
let portalCount = 0;

const checkVersion = () => requireVersion('React', '18', React.version);

/** An import in a server component never runs in the browser, so there the outlet may be all there is of the package. */
function ensureTags(): void {
  // After the app's own effects, which may choose other names.
  queueMicrotask(() => {
    if (!pageHost.tags) definePopupElements();
  });
}

/**
 * Where in the React tree `reactContent` renders, and so whose context it sees. Put one inside your providers. If it is
 * unmounted, or hidden by `<Suspense>`, its popups end as `removed`. It registers the tags if nothing else has.
 */
export function PopupOutlet(): ReactNode {
  checkVersion();
  const [portals, setPortals] = React.useState<ReactPortal[]>([]);
  const [outlet] = React.useState<Outlet>(() => ({ setPortals, onLost: new Set() }));
  React.useEffect(ensureTags, []);
  // A layout effect, because React also undoes those when it hides a tree, portals and all. On a server, where no
  // effect runs, React 18 warns of one.
  const useShownEffect = hasDocument() ? React.useLayoutEffect : React.useEffect;
  useShownEffect(() => {
    outlets.push(outlet);
    return () => {
      outlets.splice(outlets.indexOf(outlet), 1);
      // Strict mode only rehearses this, and has mounted it again by then.
      queueMicrotask(() => {
        if (!outlets.includes(outlet)) outlet.onLost.forEach((end) => end());
      });
    };
  }, [outlet]);
  return portals;
}

/** Keeps an error in the content from taking the whole app down. */
class Boundary extends React.Component<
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

/** Says when its siblings are in the DOM. */
function Witness({ onMount }: { onMount: () => void }): null {
  React.useLayoutEffect(onMount, [onMount]);
  return null;
}

/** Turns a component into a popup source. It gets `dismiss` beside its props, and renders in the {@link PopupOutlet}. */
export function reactContent<Props extends object>(
  component: ComponentType<Props>,
  ...[props]: NoInfer<ContentArguments<Props, Omit<Props, 'dismiss'>>>
): PopupContent<DismissResult<Props>> {
  checkVersion();
  return async ({ container, dismiss, signal }) => {
    await Promise.resolve(); // An effect that runs before the outlet's may be asking.
    if (signal.aborted) return;
    const outlet = outlets.at(-1);
    if (!outlet) throw new PopupError('not-found', 'No <PopupOutlet /> is mounted. Render one inside your providers.');

    return new Promise<() => void>((resolve, reject) => {
      let hasMounted = false;
      // With its outlet or its content gone, the popup would stay empty.
      const end = () => {
        if (!signal.aborted) container.remove();
      };
      const cleanUp = () => {
        outlet.onLost.delete(end);
        outlet.setPortals((portals) => portals.filter((other) => other !== portal));
      };
      const onMount = () => {
        hasMounted = true;
        resolve(cleanUp);
      };
      const onError = (error: unknown) => {
        // Too late to reject, but React has reported the error.
        if (hasMounted) {
          end();
          return;
        }
        cleanUp();
        reject(error);
      };
      const content = React.createElement(component, { ...props, dismiss } as Props);
      const whole = React.createElement(React.Suspense, null, content, React.createElement(Witness, { onMount }));
      const portal = createPortal(React.createElement(Boundary, { onError }, whole), container, ++portalCount);
      signal.addEventListener('abort', () => resolve(cleanUp)); // Content that is still loading may never mount.
      outlet.onLost.add(end);
      outlet.setPortals((portals) => [...portals, portal]);
    });
  };
}

/** Gives the view model back, and renders the component again when it changes. */
export function useViewModel<VM extends ObservableObject>(viewModel: VM): VM {
  checkVersion();
  const store = React.useMemo(() => {
    let version = 0;
    // It runs at once as well, which catches a change made between the render and the subscription.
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
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React's own way to add tags
  namespace JSX {
    interface IntrinsicElements {
      'app-popup': Tag<PopupAttributes & Handlers<PopupEventMap>, AppPopup>;
      'popup-host': Tag;
      'popup-page': Tag<PageAttributes & Handlers<PageEventMap>>;
      'popup-nav': Tag;
    }
  }
}
