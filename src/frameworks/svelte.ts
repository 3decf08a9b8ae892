import * as svelte from 'svelte';
import type { Component, Snippet } from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';
import type { Writable } from 'svelte/store';
import type { AppPopup } from '../core/elements/app-popup.js';
import type { PopupEventMap } from '../core/showing/events.js';
import type { ObservableObject } from '../mvvm/observable-object.js';
import { hasDocument } from '../platform/document.js';
import type { PopupContent } from '../shared/content.js';
import type { PopupOptions } from '../shared/options.js';
import type { PopupOutcome } from '../shared/outcome.js';
import { tooOld } from './require-version.js';
import { showForCaller } from './show-for-caller.js';
import type {
  BindingProps,
  ConfirmAttributes,
  ContentArguments,
  DismissAttributes,
  DismissResult,
  Handlers,
  PageAttributes,
  PageEventMap,
  PopupAttributes,
  PopupSlotProps,
  ToastAttributes,
  ToastEventMap,
} from './tags.js';

export type { BindingProps, ContentArguments, DismissResult, Handlers, PopupSlotProps };

/** The props of `awaitable-popup/svelte/Popup.svelte`. Any other attribute goes to the element. */
export interface PopupProps
  extends BindingProps, Handlers<PopupEventMap>, Omit<HTMLAttributes<AppPopup>, keyof BindingProps | 'children'> {
  /** The popup's element, for `bind:element`. */
  element?: AppPopup | undefined;
  header?: Snippet<[PopupSlotProps]> | undefined;
  children?: Snippet<[PopupSlotProps]> | undefined;
  footer?: Snippet<[PopupSlotProps]> | undefined;
}

function checkVersion(): void {
  // Only Svelte's compiler exports the version, so test for `mount`, which is new in Svelte 5.
  if (typeof svelte.mount !== 'function') throw tooOld('Svelte', '5', 'Svelte 4 or older');
}

function currentContexts(): Map<unknown, unknown> {
  try {
    return svelte.getAllContexts();
  } catch {
    return new Map(); // `getAllContexts` throws outside component initialization.
  }
}

/**
 * Turns a component into a popup source. The component receives `dismiss` along with its props, which stay reactive if
 * they are `$state` or getters.
 *
 * The component sees the contexts of the component that calls this during its initialization. To call this at any other
 * time, pass the result of `getAllContexts()`.
 */
export function svelteContent<Props extends object>(
  component: Component<Props>,
  ...rest: NoInfer<ContentArguments<Props, Omit<Props, 'dismiss'>, [context: Map<unknown, unknown>]>>
): PopupContent<DismissResult<Props>> {
  checkVersion();
  const [given = {}, context = currentContexts()] = rest as [Record<string, unknown>?, Map<unknown, unknown>?];
  return ({ container, dismiss }) => {
    const props = { dismiss };
    // Forward each prop, because a copy would not be reactive.
    for (const name of Object.keys(given)) {
      Object.defineProperty(props, name, {
        enumerable: true,
        get: () => given[name],
        set(value: unknown) {
          given[name] = value;
        },
      });
    }
    const instance = svelte.mount(component, { target: container, props: props as Props, context: new Map(context) });
    return () => void svelte.unmount(instance);
  };
}

/**
 * Returns a function that shows `component` in a popup, and resolves with the outcome. Call this while your component
 * is being set up. The popup's component receives `dismiss` along with its props, and sees the caller's contexts. When
 * the caller is destroyed, its popups end as `removed`.
 *
 * @example
 * const rate = usePopup(RatingForm);
 * const { result } = await rate({ question: 'How was it?' });
 */
export function usePopup<Props extends object>(
  component: Component<Props>,
  options?: NoInfer<PopupOptions<DismissResult<Props>>>,
): (
  ...rest: ContentArguments<Props, Omit<Props, 'dismiss'>, [options: PopupOptions<DismissResult<Props>>]>
) => Promise<PopupOutcome<DismissResult<Props>>> {
  type Result = DismissResult<Props>;
  checkVersion();
  const context = currentContexts();
  const mounted = new AbortController();
  // A server shows no popups, and its bundle may have a different copy of Svelte from the one that this file imports.
  if (hasDocument()) svelte.onDestroy(() => mounted.abort());
  return (...rest) => {
    const [props = {}, callOptions] = rest as [object?, PopupOptions<Result>?];
    const content = svelteContent(component as Component, props, context) as PopupContent<Result>;
    return showForCaller(content, { ...options, ...callOptions }, mounted.signal);
  };
}

/** A view model is already a readable store. This makes it writable too, for `bind:value={$viewModel.name}`. */
export function viewModelStore<VM extends ObservableObject>(viewModel: VM): Pick<Writable<VM>, 'subscribe' | 'set'> {
  // By the time Svelte calls `set` it has assigned the property, and the view model has notified.
  return { subscribe: (run) => viewModel.subscribe(run), set: () => undefined };
}

type Tag<Props = object, E extends HTMLElement = HTMLElement> = Props & Omit<HTMLAttributes<E>, keyof Props>;

declare module 'svelte/elements' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- it merges with Svelte's own interface
  interface HTMLAttributes<T extends EventTarget> extends ConfirmAttributes {}

  interface SvelteHTMLElements {
    'app-popup': Tag<PopupAttributes & Handlers<PopupEventMap>, AppPopup>;
    'popup-host': Tag;
    'popup-page': Tag<PageAttributes & Handlers<PageEventMap>>;
    'popup-nav': Tag;
    'popup-toast': Tag<ToastAttributes & Handlers<ToastEventMap>>;
    'popup-dismiss': Tag<DismissAttributes>;
  }
}
