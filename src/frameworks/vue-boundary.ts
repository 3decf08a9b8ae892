import * as vue from 'vue';
import { Deferred } from '../platform/deferred.js';
import { onAbort } from '../platform/lifetime.js';
import type { PopupContext } from '../shared/content.js';

type Unmount = () => void;

/**
 * Renders `content` as a tree of its own. Gives its clean-up at once, or when every async `setup` in it is done. An
 * error up to then is thrown, where Vue would hand it to the app's `errorHandler` and leave the popup empty.
 */
export function renderInBoundary(
  content: () => vue.VNode,
  appContext: vue.AppContext | null,
  { container, signal }: Pick<PopupContext, 'container' | 'signal'>,
): Unmount | Promise<Unmount> {
  const unmount = () => vue.render(null, container);
  const settled = new Deferred<undefined>();
  let ending: 'ready' | { error: unknown } | undefined;
  const settle = (how: typeof ending) => {
    ending ??= how;
    settled.resolve(undefined);
  };
  const conclude = () => {
    if (typeof ending !== 'object') return unmount;
    unmount();
    throw ending.error;
  };

  const root = vue.h({
    name: 'PopupContent',
    setup() {
      vue.onErrorCaptured((error) => {
        settle({ error });
        return ending === 'ready'; // A later error travels on, to the app.
      });
      return () => vue.h(vue.Suspense, { onResolve: () => settle('ready') }, { default: () => vue.h(content) });
    },
  });
  root.appContext = appContext;
  vue.render(root, container);
  if (ending) return conclude();
  onAbort(signal, () => settle('ready')); // Content that is still loading may never mount.
  return settled.promise.then(conclude);
}
