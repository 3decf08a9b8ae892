import * as React from 'react';
import type { ComponentType, ReactNode, ReactPortal } from 'react';
import { createPortal } from 'react-dom';
import type { PopupContent } from '../shared/content.js';
import { PopupError } from '../shared/errors.js';
import type { PopupOptions } from '../shared/options.js';
import type { PopupOutcome } from '../shared/outcome.js';
import { checkVersion, useLatest } from './react-support.js';
import { showForCaller } from './show-for-caller.js';
import type { ContentArguments, DismissResult } from './tags.js';

export interface Outlet {
  setPortals: (change: (portals: ReactPortal[]) => ReactPortal[]) => void;
  /** One callback for each portal. They run when the outlet is unmounted or hidden. */
  onRemoved: Set<() => void>;
}

/** The mounted outlets. The last one renders new content. */
export const outlets: Outlet[] = [];
let portalCount = 0;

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
 * `<PopupOutlet />`.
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

/** Holds a signal that aborts when the calling component is unmounted. */
function useUnmountSignal(): { readonly current: AbortSignal } {
  const [lifetime] = React.useState(() => {
    let controller = new AbortController();
    let isMounted = false;
    return {
      get current() {
        return controller.signal;
      },
      mount() {
        isMounted = true;
        if (controller.signal.aborted) controller = new AbortController(); // `<Activity>` is showing it again.
        return () => {
          isMounted = false;
          // Strict Mode runs this clean-up and then the effect again, so check that the component is really gone.
          queueMicrotask(() => {
            if (!isMounted) controller.abort();
          });
        };
      },
    };
  });
  React.useEffect(() => lifetime.mount(), [lifetime]);
  return lifetime;
}

/**
 * Returns a function that shows a component in a popup and resolves with the outcome. The component receives `dismiss`
 * along with its props, and renders in the `<PopupOutlet />`. A call's options override the ones given here. When the
 * calling component is unmounted, its popups end as `removed`. The function is the same in every render.
 */
export function usePopup<Props extends object>(
  component: ComponentType<Props>,
  options?: PopupOptions<DismissResult<Props>>,
): (
  ...call: ContentArguments<Props, Omit<Props, 'dismiss'>, [options: PopupOptions<DismissResult<Props>>]>
) => Promise<PopupOutcome<DismissResult<Props>>> {
  checkVersion();
  const latest = useLatest({ component, options });
  const untilUnmounted = useUnmountSignal();
  return React.useCallback(
    (...[props, callOptions]) => {
      const { component, options } = latest.current;
      const content = reactContent(component, ...([props] as ContentArguments<Props, Omit<Props, 'dismiss'>>));
      return showForCaller(content, { ...options, ...callOptions }, untilUnmounted.current);
    },
    [latest, untilUnmounted],
  );
}
