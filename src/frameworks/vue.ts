import * as vue from 'vue';
import type {
  App,
  AppContext,
  Component,
  ComponentInternalInstance,
  HTMLAttributes,
  MaybeRefOrGetter,
  ShallowRef,
  VNodeProps,
} from 'vue';
import type { PopupEventMap } from '../core/showing/events.js';
import type { ObservableObject } from '../mvvm/observable-object.js';
import type { PopupContent } from '../shared/content.js';
import { requireVersion } from './require-version.js';
import type {
  ConfirmAttributes,
  ContentArguments,
  DismissAttributes,
  DismissResult,
  PageAttributes,
  PageEventMap,
  PopupAttributes,
  ToastAttributes,
  ToastEventMap,
} from './tags.js';
import { renderInBoundary } from './vue-boundary.js';

export type { ContentArguments, DismissResult };

/** A component's props. */
export type PropsOf<C> = C extends new (...args: never[]) => { $props: infer Props }
  ? Props
  : C extends (props: infer Props, ...args: never[]) => unknown
    ? Props
    : object;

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

const checkVersion = () => requireVersion('Vue', '3.3', vue.version);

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

/**
 * Turns a component into a popup source. The component receives `dismiss` along with its props, which may be a ref or a
 * getter.
 *
 * The component can inject what `owner` provides. The default is the current component, so call this in `setup`.
 * Anywhere else, pass the app or a component instance.
 */
export function vueContent<C extends Component>(
  component: C,
  ...rest: ContentArguments<
    PropsOf<C>,
    MaybeRefOrGetter<Omit<PropsOf<C>, 'dismiss'>>,
    [owner: App | ComponentInternalInstance | null]
  >
): PopupContent<DismissResult<PropsOf<C>>> {
  checkVersion();
  const [props, owner = vue.getCurrentInstance()] = rest as [
    MaybeRefOrGetter<object | undefined>,
    (App | ComponentInternalInstance | null)?,
  ];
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

/** Returns a ref to the view model, which updates the template when the view model changes. Call it in `setup`. */
export function useViewModel<VM extends ObservableObject>(viewModel: VM): Readonly<ShallowRef<VM>> {
  checkVersion();
  const ref = vue.shallowRef(viewModel) as ShallowRef<VM>;
  vue.onScopeDispose(viewModel.subscribe(() => vue.triggerRef(ref)));
  return ref;
}

type Listeners<Events> = {
  [Name in keyof Events & string as `on${Capitalize<Name>}`]?: (event: Events[Name]) => unknown;
};
type Tag<Props = object> = new () => {
  $props: Props & Omit<HTMLAttributes, keyof Props> & VNodeProps;
  $slots: { default(): unknown };
};

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges with Vue's own interface
  interface HTMLAttributes extends ConfirmAttributes {}

  interface GlobalComponents {
    'app-popup': Tag<PopupAttributes & Listeners<PopupEventMap>>;
    'popup-host': Tag;
    'popup-page': Tag<PageAttributes & Listeners<PageEventMap>>;
    'popup-nav': Tag;
    'popup-toast': Tag<ToastAttributes & Listeners<ToastEventMap>>;
    'popup-dismiss': Tag<DismissAttributes>;
  }
}
