import * as React from 'react';
import type { ForwardedRef, HTMLAttributes, ReactElement, ReactNode, Ref } from 'react';
import { flushSync } from 'react-dom';
import type { AppPopup } from '../core/elements/app-popup.js';
import type { PopupEventMap } from '../core/showing/events.js';
import { listen } from '../platform/events/listen.js';
import { bindAfterRender, type PopupBinding } from './bind-after-render.js';
import { splitSettings } from './bind-popup.js';
import { checkVersion, useBrowserLayoutEffect, useLatest } from './react-support.js';
import type { BindingProps, Listeners } from './tags.js';

/** The props of `Popup`: every setting, a handler for each event, and the attributes of any element. */
export interface PopupProps<T = unknown>
  extends
    BindingProps,
    Listeners<PopupEventMap<T>>,
    Omit<HTMLAttributes<AppPopup<T>>, keyof BindingProps | 'children'> {
  /** Called when the popup opens or closes by itself. Set `open` to the value, or the popup goes back to `open`. */
  onOpenChange?: ((isOpen: boolean) => void) | undefined;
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
} as const satisfies Record<keyof PopupEventMap, keyof PopupProps>;

/** The props that React can put on the element as they are. */
function attributesIn(props: PopupProps): object {
  const own = [...Object.values(handlerNames), 'onOpenChange', 'keepMounted', 'tag', 'className'];
  return Object.fromEntries(Object.entries(splitSettings(props).attributes).filter(([name]) => !own.includes(name)));
}

/**
 * Keeps the props and the element in step, and returns the state of the content. The settings and handlers bypass
 * React, because React 18 would write them as text, and React 19 skips them while it hydrates.
 */
function useBinding(element: { current: AppPopup | null }, props: PopupProps): { isShowing: boolean; key: number } {
  const latest = useLatest(props);
  // The key changes at `closed`, so a popup that opens again in the same batch still gets fresh content.
  const [content, setContent] = React.useState({ isShowing: false, key: 0 });
  const [reportCount, countReport] = React.useReducer((count: number) => count + 1, 0);

  /** The listeners last as long as the element, because a popup that Suspense has hidden must still report its ending. */
  function bind(popup: AppPopup): PopupBinding {
    let hasContent = false;
    function mountContent(): void {
      hasContent = true;
      const show = () => setContent(({ key }) => ({ isShowing: true, key }));
      if (latest.current.keepMounted) show();
      else flushSync(show);
    }
    function unmountContent(): void {
      hasContent = false;
      setContent(({ key }) => ({ isShowing: false, key: key + 1 }));
    }
    function setOpen(isOpen: boolean): void {
      const { open, onOpenChange } = latest.current;
      if (!onOpenChange || !popup.isConnected) return;
      onOpenChange(isOpen);
      // The app may leave `open` as it was, or set it back in the same batch, so apply it again after the next render.
      // That render is a transition in case the app's update is one. A refused request would only be refused again.
      if (open !== undefined && (isOpen || hasContent)) React.startTransition(countReport);
    }
    for (const [type, name] of Object.entries(handlerNames)) {
      listen(popup, type, (event) => event.target === popup && latest.current[name]?.(event as never));
    }
    return bindAfterRender(popup, { mountContent, unmountContent, setOpen }, new AbortController().signal);
  }

  const binding = React.useRef<PopupBinding | undefined>(undefined);
  const applied = React.useRef({ isOpen: false, reportCount });
  useBrowserLayoutEffect(() => {
    if (!element.current) return;
    binding.current ??= bind(element.current);
    binding.current.setSettings(splitSettings(props).settings);
    const isOpen = Boolean(props.open);
    if (applied.current.isOpen === isOpen && applied.current.reportCount === reportCount) return;
    applied.current = { isOpen, reportCount };
    binding.current.setOpen(isOpen);
  });
  return content;
}

function PopupElement(props: PopupProps & { tag: string }, ref: ForwardedRef<AppPopup | null>): ReactElement {
  const { tag, className, keepMounted, children } = props;
  const element = React.useRef<AppPopup>(null);
  const content = useBinding(element, props);
  const dismiss = React.useCallback((result?: unknown) => element.current?.dismiss(result), []);
  React.useImperativeHandle<AppPopup | null, AppPopup | null>(ref, () => element.current, []);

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
