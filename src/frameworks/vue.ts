import * as vue from 'vue';
import type {
  App,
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
import type { PopupOptions } from '../shared/options.js';
import type { PopupOutcome } from '../shared/outcome.js';
import { requireVersion } from './require-version.js';
import { showForCaller } from './show-for-caller.js';
import type {
  ConfirmAttributes,
  ContentArguments,
  DismissAttributes,
  DismissResult,
  Listeners,
  PageAttributes,
  PageEventMap,
  PopupAttributes,
  ToastAttributes,
  ToastEventMap,
} from './tags.js';
import { contentOf } from './vue-content.js';

export type { BindingProps, Listeners, PopupSlotProps } from './tags.js';
export { Popup, type PopupInstance, type PopupProps } from './vue-popup.js';
export type { ContentArguments, DismissResult };

/** A component's props. */
export type PropsOf<C> = C extends new (...args: never[]) => { $props: infer Props }
  ? Props
  : C extends (props: infer Props, ...args: never[]) => unknown
    ? Props
    : object;

const checkVersion = () => requireVersion('Vue', '3.3', vue.version);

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
  return contentOf(component, props, owner);
}

/**
 * Returns a function that shows `component` in a popup, and resolves with the outcome. Call this in `setup`. The
 * component receives `dismiss` along with its props, and can inject what the caller can. When the caller is unmounted,
 * or deactivated by `<KeepAlive>`, its popups end as `removed`.
 *
 * @example
 * const rate = usePopup(RatingForm);
 * const { result } = await rate({ question: 'How was it?' });
 */
export function usePopup<C extends Component>(
  component: C,
  options?: PopupOptions<DismissResult<PropsOf<C>>>,
): (
  ...rest: ContentArguments<
    PropsOf<C>,
    MaybeRefOrGetter<Omit<PropsOf<C>, 'dismiss'>>,
    [options: PopupOptions<DismissResult<PropsOf<C>>>]
  >
) => Promise<PopupOutcome<DismissResult<PropsOf<C>>>> {
  type Result = DismissResult<PropsOf<C>>;
  checkVersion();
  const owner = vue.getCurrentInstance();
  if (!owner) throw new Error("Call usePopup in a component's setup. Elsewhere, use showPopupAsync with vueContent.");
  let active = new AbortController();
  vue.onUnmounted(() => active.abort());
  vue.onDeactivated(() => {
    active.abort();
    active = new AbortController();
  });
  return (...rest) => {
    const [props, callOptions] = rest as [MaybeRefOrGetter<object>?, PopupOptions<Result>?];
    return showForCaller(contentOf<Result>(component, props, owner), { ...options, ...callOptions }, active.signal);
  };
}

/** Returns a ref to the view model, which updates the template when the view model changes. Call it in `setup`. */
export function useViewModel<VM extends ObservableObject>(viewModel: VM): Readonly<ShallowRef<VM>> {
  checkVersion();
  const ref = vue.shallowRef(viewModel) as ShallowRef<VM>;
  vue.onScopeDispose(viewModel.subscribe(() => vue.triggerRef(ref)));
  return ref;
}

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
