// The types that the framework adapters share, for their templates and content functions.

import type {
  DrawerEdge,
  LightDismiss,
  PopupOptions,
  PopupPlacement,
  WhenBusy,
  WhenSuspended,
} from '../shared/options.js';
import type { PopupOutcome } from '../shared/outcome.js';

/** What a template can set on `<app-popup>`: its properties, and the attributes that are spelt differently. */
export type PopupAttributes = Optional<
  Omit<
    PopupOptions,
    | 'signal'
    | 'controller'
    | 'className'
    | 'beforeDismiss'
    | 'offset'
    | 'crossOffset'
    | 'timeout'
    | 'sheet'
    | 'drawer'
    | 'snap'
  > & {
    open?: boolean;
    offset?: number | `${number}`;
    crossOffset?: number | `${number}`;
    'cross-offset'?: number | `${number}`;
    'end-on-navigation'?: boolean | '';
    'close-button'?: boolean | '';
    'return-focus'?: boolean | 'true' | 'false';
    timeout?: number | `${number}`;
    sheet?: boolean | number | `${number}`;
    drawer?: DrawerEdge | boolean | '';
    'snap-points'?: string;
    snap?: number | `${number}`;
    'border-color'?: string;
    'light-dismiss'?: LightDismiss | 'true' | 'false';
    'when-busy'?: WhenBusy;
    'when-suspended'?: WhenSuspended;
  }
>;

/** The props that every framework's `Popup` has. */
export type BindingProps = {
  [Name in keyof Omit<PopupOptions, 'signal' | 'controller' | 'className' | 'beforeDismiss'>]?:
    PopupOptions[Name] | undefined;
} & {
  /** Whether the popup is showing or waiting for its turn. Bind it both ways. Default: false. */
  open?: boolean | undefined;
  /** Keeps the content mounted while the popup is closed, and renders it on a server. Default: false. */
  keepMounted?: boolean | undefined;
  /** The popup's tag, for an app that has chosen its own tag names. Default: `app-popup`. */
  tag?: string | undefined;
};

/** What `Popup` passes to its slots in Vue, and to its snippets in Svelte. */
export interface PopupSlotProps {
  /** Closes the popup with `result`, unless a guard refuses. */
  dismiss: (result?: unknown) => void;
}

/** What a template can set on `<popup-page>`. */
export interface PageAttributes {
  heading?: string | undefined;
}

/** The events of `<popup-page>`. */
export interface PageEventMap {
  appearing: CustomEvent<null>;
  disappearing: CustomEvent<null>;
  popped: CustomEvent<PopupOutcome>;
}

/** What a template can set on `<popup-toast>`. */
export type ToastAttributes = Optional<{
  heading: string;
  icon: 'info' | 'success' | 'warning' | 'error' | 'question';
  buttons: string;
  'close-button': boolean | '';
  countdown: boolean | '';
  timeout: number | `${number}`;
  placement: Extract<PopupPlacement, `top${string}` | `bottom${string}`>;
  'toast-key': string | number;
  'class-name': string;
}>;

/** The events of `<popup-toast>`. */
export interface ToastEventMap {
  dismissed: CustomEvent<PopupOutcome>;
}

/** What a template can set on `<popup-dismiss>`. */
export type DismissAttributes = Optional<{ value: string | number; for: string }>;

/** The attributes that make a link, a button or a form ask first. They need `awaitable-popup/html`. */
export type ConfirmAttributes = Optional<{
  'data-popup-confirm': string | false | null;
  'data-popup-clear': string | null;
  'data-popup-confirm-title': string | null;
  'data-popup-confirm-affirmative': string | null;
  'data-popup-confirm-negative': string | null;
  'data-popup-confirm-destructive': boolean | '' | 'true' | 'false' | null;
}>;

type Optional<T> = { [Name in keyof T]?: T[Name] | undefined };

/** Handlers named as in Svelte and React: `ondismissed`. */
export type Handlers<Events> = {
  [Name in keyof Events & string as `on${Name}`]?: ((event: Events[Name]) => unknown) | undefined;
};

/** Handlers named as in Vue and in React's `Popup`: `onDismissed`. */
export type Listeners<Events> = {
  [Name in keyof Events & string as `on${Capitalize<Name>}`]?: (event: Events[Name]) => unknown;
};

/** The type of the result that a component passes to its `dismiss` prop. */
export type DismissResult<Props> = 'dismiss' extends keyof Props
  ? NonNullable<Props['dismiss']> extends (result: infer T) => unknown
    ? Exclude<T, undefined>
    : unknown
  : unknown;

/**
 * The arguments after the component: first its props without `dismiss`, then `Rest`. The props are optional if the
 * component requires none.
 */
export type ContentArguments<Props, Given, Rest extends unknown[] = []> =
  Partial<Omit<Props, 'dismiss'>> extends Omit<Props, 'dismiss'>
    ? [props?: Given, ...Partial<Rest>]
    : [props: Given, ...Partial<Rest>];
