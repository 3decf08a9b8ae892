import * as vue from 'vue';
import { Deferred } from '../platform/deferred.js';
import { onAbort } from '../platform/lifetime.js';
import type { PopupContext } from '../shared/content.js';

type Unmount = () => void;

/**
 * Renders `content` as a separate Vue tree, and returns a function that unmounts it. If the content has an async
 * `setup`, this returns a promise that waits for it. An error before then is thrown to the caller, because Vue would
 * pass it to the app's `errorHandler` and leave the popup empty.
 */
export function renderInBoundary(
  content: () => vue.VNode,
  appContext: vue.AppContext | null,
  { container, signal }: Pick<PopupContext, 'container' | 'signal'>,
): Unmount | Promise<Unmount> {
  const unmount = () => vue.render(null, container);
  const settled = new Deferred<undefined>();
  let status: 'ready' | { error: unknown } | undefined;
  const settle = (newStatus: typeof status) => {
    status ??= newStatus;
    settled.resolve(undefined);
  };
  const finish = () => {
    if (typeof status !== 'object') return unmount;
    unmount();
    throw status.error;
  };

  const root = vue.h({
    name: 'PopupContent',
    setup() {
      vue.onErrorCaptured((error) => {
        settle({ error });
        return status === 'ready'; // An error after mounting propagates to the app.
      });
      return () => vue.h(vue.Suspense, { onResolve: () => settle('ready') }, { default: () => vue.h(content) });
    },
  });
  root.appContext = appContext;
  vue.render(root, container);
  if (status) return finish();
  onAbort(signal, () => settle('ready')); // Content that is still loading may never mount.
  return settled.promise.then(finish);
}
