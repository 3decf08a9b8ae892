import * as React from 'react';
import type { ForwardedRef, HTMLAttributes, ReactElement, ReactNode, Ref } from 'react';
import { flushSync } from 'react-dom';
import type { AppPopup } from '../core/elements/app-popup.js';
import type { PopupEventMap } from '../core/showing/events.js';
import { listen } from '../platform/events/listen.js';
import { settingNames, type SettingName, type Settings } from '../shared/settings/settings.js';
import { checkVersion, useBrowserLayoutEffect, useLatest } from './react-support.js';
import { watchPopup } from './watch-popup.js';

type SettingProps = { [Name in keyof Settings]?: Settings[Name] | undefined };

type EventProps<T> = {
  [Type in keyof PopupEventMap as `on${Capitalize<Type>}`]?: ((event: PopupEventMap<T>[Type]) => unknown) | undefined;
};

/** The props of `Popup`: every setting, a handler for each event, and the attributes of any element. */
export interface PopupProps<T = unknown>
  extends SettingProps, EventProps<T>, Omit<HTMLAttributes<AppPopup<T>>, SettingName | 'children'> {
  /** Called when the popup opens or closes by itself. Set `open` to the value, or the popup goes back to `open`. */
  onOpenChange?: ((isOpen: boolean) => void) | undefined;
  /** Keeps the content mounted while the popup is closed, and renders it on a server. Default: false. */
  keepMounted?: boolean | undefined;
  /** The tag name, for an app that has registered its own. Default: `app-popup`. */
  tag?: string | undefined;
  /** The content, or a function that returns it. Top-level elements may take `slot="header"` and `slot="footer"`. */
  children?: ReactNode | ((popup: { dismiss: (result?: T) => void }) => ReactNode);
  /** Receives the element. */
  ref?: Ref<AppPopup<T>> | undefined;
}

const handlerNames = {
  opening: 'onOpening',
  opened: 'onOpened',
  dismissing: 'onDismissing',
  dismissed: 'onDismissed',
  closed: 'onClosed',
  snapped: 'onSnapped',
} as const satisfies Record<keyof PopupEventMap, keyof EventProps<unknown>>;

/** The props that React can put on the element as they are. */
function attributesIn(props: PopupProps): object {
  const own = [...settingNames, ...Object.values(handlerNames), 'onOpenChange', 'keepMounted', 'tag', 'className'];
  return Object.fromEntries(Object.entries(props).filter(([name]) => !own.includes(name)));
}

/** Sets the settings as properties. React 18 would write them as text, and React 19 skips them while it hydrates. */
function useSettings(element: { current: AppPopup | null }, props: SettingProps): void {
  const applied = React.useRef<SettingProps>({});
  useBrowserLayoutEffect(() => {
    const changed = settingNames.filter((name) => name !== 'open' && !Object.is(props[name], applied.current[name]));
    for (const name of changed) Object.assign(element.current ?? {}, { [name]: props[name] });
    applied.current = props;
  });
}

/** Keeps the `open` prop and the element in step. Returns the function that tells the app of the element's state. */
function useOpen(element: { current: AppPopup | null }, latest: { current: PopupProps }, isOpen: boolean) {
  /** The state that the app and the element last agreed on. */
  const agreed = React.useRef(false);
  const hasOpened = React.useRef(false);
  const [reportCount, countReport] = React.useReducer((count: number) => count + 1, 0);

  const applied = React.useRef({ isOpen: false, reportCount });
  useBrowserLayoutEffect(() => {
    // Strict Mode and Suspense run an effect again although nothing has changed.
    if (applied.current.isOpen === isOpen && applied.current.reportCount === reportCount) return;
    applied.current = { isOpen, reportCount };
    // Ending one popup can open the next, and React cannot mount that one's content during this commit.
    queueMicrotask(() => {
      agreed.current = applied.current.isOpen;
      if (element.current && element.current.open !== agreed.current) element.current.open = agreed.current;
    });
  }, [element, isOpen, reportCount]);

  return (isElementOpen: boolean) => {
    const wasNeverShown = !isElementOpen && !hasOpened.current;
    hasOpened.current = isElementOpen;
    if (isElementOpen === agreed.current) return;
    agreed.current = isElementOpen;
    const { open, onOpenChange } = latest.current;
    onOpenChange?.(isElementOpen);
    // The app may leave `open` as it was, or set it back in the same batch, so apply it again after the next render.
    // That render is a transition in case the app's update is one. A refused request would only be refused again.
    if (onOpenChange && open !== undefined && !wasNeverShown) React.startTransition(countReport);
  };
}

function PopupElement(props: PopupProps & { tag: string }, ref: ForwardedRef<AppPopup | null>): ReactElement {
  const { tag, className, keepMounted, children } = props;
  const element = React.useRef<AppPopup>(null);
  const latest = useLatest(props);
  // The key changes at `closed`, so a popup that opens again in the same batch still gets fresh content.
  const [content, setContent] = React.useState({ isShowing: false, key: 0 });
  const dismiss = React.useCallback((result?: unknown) => element.current?.dismiss(result), []);
  React.useImperativeHandle<AppPopup | null, AppPopup | null>(ref, () => element.current, []);
  useSettings(element, props);
  const reportOpen = useOpen(element, latest, Boolean(props.open));

  const isListening = React.useRef(false);
  // The listeners last as long as the element, because a popup that Suspense has hidden must still report its ending.
  useBrowserLayoutEffect(() => {
    const popup = element.current;
    if (!popup || isListening.current) return;
    isListening.current = true;
    const showContent = () => setContent(({ key }) => ({ isShowing: true, key }));
    const watcher = {
      syncOpen: (isOpen: boolean) => popup.isConnected && reportOpen(isOpen),
      mountContent: () => (latest.current.keepMounted ? showContent() : flushSync(showContent)),
      unmountContent: () => setContent(({ key }) => ({ isShowing: false, key: key + 1 })),
    };
    watchPopup(popup, watcher, new AbortController().signal);
    for (const [type, name] of Object.entries(handlerNames)) {
      listen(popup, type, (event) => event.target === popup && latest.current[name]?.(event as never));
    }
    // `data-popup-show` may have opened it before the page was hydrated.
    if (popup.state === 'open' || popup.state === 'suspended') {
      showContent();
      reportOpen(true);
    }
  }, []);

  const renderChildren = () => (typeof children === 'function' ? children({ dismiss }) : children);
  return React.createElement(
    tag,
    // React 18 does not turn `className` into `class` here. The element adds attributes of its own, such as `state`.
    { ...attributesIn(props), ref: element, class: className, suppressHydrationWarning: true },
    // Without a boundary of its own, content that suspends as it mounts would hide the page around the popup.
    keepMounted
      ? renderChildren()
      : content.isShowing && React.createElement(React.Suspense, { key: content.key }, renderChildren()),
  );
}

const PopupElementWithRef = /* @__PURE__ */ React.forwardRef(PopupElement);

/**
 * An `<app-popup>` that is bound to your state: `<Popup open={isOpen} onOpenChange={setOpen}>`. Its children are
 * mounted from `opening` until `closed`. `T` is the type of its result.
 */
export const Popup = /* @__PURE__ */ React.forwardRef<AppPopup, PopupProps>(function Popup(props, ref) {
  checkVersion();
  const tag = props.tag ?? 'app-popup';
  // Another tag is another element, which needs its own listeners and settings.
  return React.createElement(PopupElementWithRef, { ...props, tag, key: tag, ref });
}) as <T = unknown>(props: PopupProps<T>) => ReactElement;
