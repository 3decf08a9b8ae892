'use client';

import * as React from 'react';
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { AppPopup } from '../core/elements/app-popup.js';
import type { PopupEventMap } from '../core/showing/events.js';
import type { ObservableObject } from '../mvvm/observable-object.js';
import { checkVersion } from './react-support.js';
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

export { reactContent, usePopup } from './react-content.js';
export { PopupOutlet } from './react-outlet.js';
export { Popup, type PopupProps } from './react-popup.js';
export type { BindingProps, Listeners } from './tags.js';
export type { ContentArguments, DismissResult };

/** Returns the view model, and renders the component again when the view model changes. */
export function useViewModel<VM extends ObservableObject>(viewModel: VM): VM {
  checkVersion();
  const store = React.useMemo(() => {
    let version = 0;
    // `subscribe` also calls its listener at once, which catches a change made between the render and the subscription.
    const subscribe = (onChange: () => void) =>
      viewModel.subscribe(() => {
        version++;
        onChange();
      });
    return { subscribe, read: () => version };
  }, [viewModel]);
  React.useSyncExternalStore(store.subscribe, store.read, store.read);
  return viewModel;
}

type Tag<Props = object, E = HTMLElement> = Props &
  Omit<DetailedHTMLProps<HTMLAttributes<E>, E>, keyof Props> & {
    /** For React 18, which does not turn `className` into `class` on a custom element. */
    class?: string | undefined;
  };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- it merges with React's own interface
  interface HTMLAttributes<T> extends ConfirmAttributes {}

  // eslint-disable-next-line @typescript-eslint/no-namespace -- React's own way to add tags
  namespace JSX {
    interface IntrinsicElements {
      'app-popup': Tag<PopupAttributes & Handlers<PopupEventMap>, AppPopup>;
      'popup-host': Tag;
      'popup-page': Tag<PageAttributes & Handlers<PageEventMap>>;
      'popup-nav': Tag;
      'popup-toast': Tag<ToastAttributes & Handlers<ToastEventMap>>;
      'popup-dismiss': Tag<DismissAttributes>;
    }
  }
}
