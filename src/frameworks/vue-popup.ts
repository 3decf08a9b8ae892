import * as vue from 'vue';
import type { HTMLAttributes, SetupContext, VNode, VNodeProps } from 'vue';
import type { AppPopup } from '../core/elements/app-popup.js';
import type { PopupEventMap } from '../core/showing/events.js';
import { warn } from '../shared/errors.js';
import { settingNames } from '../shared/settings/settings.js';
import { bindPopup } from './bind-popup.js';
import { requireVersion } from './require-version.js';
import { styleSlotWrapper } from './slot-wrapper.js';
import type { BindingProps, Listeners, PopupSlotProps } from './tags.js';

/** The props of {@link Popup}. Any other attribute goes to the element. */
export type PopupProps = BindingProps &
  Listeners<PopupEventMap> & { 'onUpdate:open'?: ((isOpen: boolean) => unknown) | undefined };

/** What a template ref to a {@link Popup} holds. */
export interface PopupInstance {
  /** The popup's element. */
  readonly element: AppPopup;
  $props: PopupProps & Omit<HTMLAttributes, keyof PopupProps> & VNodeProps;
  $slots: Partial<Record<'header' | 'default' | 'footer', (props: PopupSlotProps) => VNode[]>>;
}

function setup(props: BindingProps, { attrs, slots, emit, expose }: SetupContext): () => VNode {
  requireVersion('Vue', '3.3', vue.version);
  if ('modelValue' in attrs) warn('<Popup> ignores a plain v-model. Write v-model:open.');
  const instance = vue.getCurrentInstance();
  const tag = props.tag ?? 'app-popup';
  const element = vue.shallowRef<AppPopup>();
  const isShowing = vue.ref(false);
  /** It changes after each showing, so that the content is new even if the popup opens again at once. */
  let contentKey = 0;
  expose({ element });

  const component = {
    getOpen() {
      const given = instance?.vnode.props ?? {};
      return 'open' in given && 'onUpdate:open' in given ? props.open === true : undefined;
    },
    setOpen: (isOpen: boolean) => emit('update:open', isOpen),
    mountContent() {
      isShowing.value = true;
      instance?.update(); // Vue would render in a microtask, which is too late for the first focus.
    },
    unmountContent() {
      isShowing.value = false;
      if (!props.keepMounted) contentKey++;
    },
  };
  const mounted = new AbortController();
  let update: ((settings: BindingProps) => void) | undefined;
  vue.onMounted(() => {
    update = element.value && bindPopup(element.value, component, mounted.signal);
    update?.(props);
  });
  vue.watch(
    () => ({ ...props }),
    (settings) => update?.(settings),
    { flush: 'post' },
  );
  vue.onBeforeUnmount(() => mounted.abort());

  const slotProps: PopupSlotProps = { dismiss: (result) => element.value?.dismiss(result) };
  const styleWrapper = (wrapper: unknown) => {
    if (wrapper instanceof HTMLElement) styleSlotWrapper(wrapper);
  };
  const wrap = (slot: string) => slots[slot] && vue.h('div', { slot, ref: styleWrapper }, slots[slot](slotProps));
  const renderContent = () =>
    vue.h(vue.Fragment, { key: contentKey }, [wrap('header'), slots.default?.(slotProps), wrap('footer')]);
  return () => vue.h(tag, { ref: element }, [isShowing.value || props.keepMounted ? renderContent() : null]);
}

function definePopup(): object {
  // The settings have no type, because Vue would make an absent Boolean `false`, which overrides the app's defaults.
  const settings = Object.fromEntries(settingNames.map((name) => [name, null]));
  // The popup's events are not declared, so Vue adds their listeners to the element, and modifiers such as `.once` work.
  return {
    name: 'Popup',
    props: { ...settings, open: Boolean, keepMounted: Boolean, tag: String },
    emits: ['update:open'],
    setup,
  };
}

/**
 * A popup whose `open` can be bound. Its content is mounted only while it shows.
 *
 * @example
 * <Popup v-model:open="isOpen">Hello</Popup>
 */
export const Popup = /* @__PURE__ */ definePopup() as new () => PopupInstance;
