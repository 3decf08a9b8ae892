import * as svelte from 'svelte';
import type { Component } from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';
import type { Writable } from 'svelte/store';
import type { AppPopup } from '../core/elements/app-popup.js';
import type { PopupEventMap } from '../core/showing/events.js';
import type { ObservableObject } from '../mvvm/observable-object.js';
import type { PopupContent } from '../shared/content.js';
import { tooOld } from './require-version.js';
import type {
  ConfirmAttributes,
  ContentArguments,
  DismissAttributes,
  DismissResult,
  Handlers,
  PageAttributes,
  PageEventMap,
  PopupAttributes,
  ToastAttributes,
  ToastEventMap,
} from './tags.js';

export type { ContentArguments, DismissResult };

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
  // Only Svelte's compiler exports the version, so test for `mount`, which is new in Svelte 5.
  if (typeof svelte.mount !== 'function') throw tooOld('Svelte', '5', 'Svelte 4 or older');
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
