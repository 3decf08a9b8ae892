import * as vue from 'vue';
import type { App, AppContext, Component, ComponentInternalInstance, MaybeRefOrGetter } from 'vue';
import type { PopupContent } from '../shared/content.js';
import { renderInBoundary } from './vue-boundary.js';

/**
 * The result of `defineAsyncComponent`. Its props are known only once it has loaded, and Vue has no public API to load
 * it.
 */
interface AsyncComponent {
  __asyncLoader?: () => Promise<Component>;
}

interface PropSources {
  props?: string[] | object;
  extends?: object;
  mixins?: object[];
}

function asyncLoaderOf(component: object): AsyncComponent['__asyncLoader'] {
  const { __asyncLoader }: AsyncComponent = component;
  return __asyncLoader;
}

/** Whether a component has the prop `dismiss`, of its own or inherited. */
function declaresDismiss(component: object): boolean {
  const { props = [], extends: base, mixins = [] }: PropSources = component;
  const isOwn = Array.isArray(props) ? props.includes('dismiss') : 'dismiss' in props;
  return isOwn || (base !== undefined && declaresDismiss(base)) || mixins.some(declaresDismiss);
}

/**
 * Does the job of `toValue`. With an older Vue that lacks it, webpack would fail the build before our version check
 * could run.
 */
function currentProps(props: MaybeRefOrGetter<object | undefined>): object | undefined {
  return typeof props === 'function' ? (props as () => object | undefined)() : vue.unref(props);
}

/** Reads private fields, because Vue has no public API to give a separate tree what a component provides. */
function contextOf(owner: App | ComponentInternalInstance | null): AppContext | null {
  if (!owner) return null;
  if ('_context' in owner) return owner._context;
  return { ...owner.appContext, provides: Reflect.get(owner, 'provides') as Record<string, unknown> };
}

/** The content function that renders a component, with `dismiss` and with what `owner` provides. */
export function contentOf<Result>(
  component: Component,
  props: MaybeRefOrGetter<object | undefined>,
  owner: App | ComponentInternalInstance | null,
): PopupContent<Result> {
  return (context) => {
    const show = (loaded: Component) => {
      const appContext = contextOf(owner);
      // If the component does not declare `dismiss`, Vue would set it on the root element as an attribute.
      const takesAnyProp = typeof loaded === 'function' && !('props' in loaded);
      const takesDismiss = takesAnyProp || [loaded, ...(appContext?.mixins ?? [])].some(declaresDismiss);
      const dismissProp = takesDismiss ? { dismiss: context.dismiss } : {};
      return renderInBoundary(() => vue.h(loaded, { ...currentProps(props), ...dismissProp }), appContext, context);
    };
    const load = asyncLoaderOf(component);
    if (!load) return show(component);
    return load().then((loaded) => (context.signal.aborted ? undefined : show(loaded)));
  };
}
