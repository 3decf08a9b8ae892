import {
  getCurrentInstance,
  h,
  onScopeDispose,
  render,
  shallowRef,
  toValue,
  triggerRef,
  type App,
  type Component,
  type ComponentInternalInstance,
  type HTMLAttributes,
  type MaybeRefOrGetter,
  type ShallowRef,
  type VNodeProps,
} from 'vue';
import type { PopupEventMap } from '../lifecycle/events.js';
import type { ObservableObject } from '../mvvm/observable-object.js';
import type { PopupContent } from '../show/content.js';
import type { ContentArguments, DismissResult, PageAttributes, PageEventMap, PopupAttributes } from './tags.js';

type PropsOf<C> = C extends new (...args: never[]) => { $props: infer Props }
  ? Props
  : C extends (props: infer Props, ...args: never[]) => unknown
    ? Props
    : object;

/**
 * Turns a component into a popup source. The component gets `dismiss` beside its props, which may be a ref or a getter.
 *
 * It injects what `owner` provides. That is the current component by default, so call this in `setup`; elsewhere, pass
 * the app or an instance.
 */
export function vueContent<C extends Component>(
  component: C,
  ...rest: ContentArguments<
    PropsOf<C>,
    MaybeRefOrGetter<Omit<PropsOf<C>, 'dismiss'>>,
    [owner: App | ComponentInternalInstance | null]
  >
): PopupContent<DismissResult<PropsOf<C>>> {
  const [props, owner = getCurrentInstance()] = rest as [
    MaybeRefOrGetter<object | undefined>,
    (App | ComponentInternalInstance | null)?,
  ];
  return ({ container, dismiss }) => {
    // Undeclared, it would fall through to the root element as an attribute.
    const declared = (component as { props?: string[] | object }).props;
    const names = Array.isArray(declared) ? (declared as string[]) : Object.keys(declared ?? {});
    const takesDismiss = names.includes('dismiss') || (!declared && typeof component === 'function');
    const root = h(() => h(component, { ...toValue(props), ...(takesDismiss && { dismiss }) }));
    // Vue has no public way to render a tree under a component that is not its parent.
    if (owner && '_context' in owner) root.appContext = owner._context;
    else if (owner) {
      root.appContext = { ...owner.appContext, provides: Reflect.get(owner, 'provides') as Record<string, unknown> };
    }
    render(root, container);
    return () => render(null, container);
  };
}

/** Gives a ref to a view model that updates the template when it changes. Call it in `setup`. */
export function useViewModel<VM extends ObservableObject>(viewModel: VM): Readonly<ShallowRef<VM>> {
  const ref = shallowRef(viewModel) as ShallowRef<VM>;
  onScopeDispose(viewModel.subscribe(() => triggerRef(ref)));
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
  interface GlobalComponents {
    'app-popup': Tag<PopupAttributes & Listeners<PopupEventMap>>;
    'popup-host': Tag;
    'popup-page': Tag<PageAttributes & Listeners<PageEventMap>>;
    'popup-nav': Tag;
  }
}
