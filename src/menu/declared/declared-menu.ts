import { commandOf } from '../../core/dismissal/controls.js';
import type { BehaviourContext } from '../../core/showing/behaviour.js';
import { ownAttribute } from '../../platform/dom/added-attributes.js';
import { matches } from '../../platform/dom/nodes.js';
import { spokenTextOf } from '../../platform/dom/spoken-text.js';
import { afterHandlers } from '../../platform/events/default-action.js';
import { listen } from '../../platform/events/listen.js';
import { focus } from '../../platform/focus/focus.js';
import { onAbort } from '../../platform/lifetime.js';
import type { PopupOptions } from '../../shared/options.js';
import { createBackRows } from '../drawn/draw-item.js';
import { findMenuButton, markExpanded, nameMenu } from '../menu-button.js';
import type { MenuContent, MenuParent, MenuStart } from '../menu-content.js';
import { OpenMenu } from '../open-menu.js';
import { markItems, menuShownBy, usableItemsIn } from './mark-items.js';

/** How a menu was asked for, where that was not by a click on its button. */
interface MenuRequest {
  start: MenuStart;
  parent?: MenuParent;
  /** Dismisses the top-level menu. */
  cancel?: () => void;
}

const requests = new WeakMap<Element, MenuRequest>();

/** Runs `show`, which must show the menu before it returns. A menu never waits for its turn. */
export function requestMenu<T>(menu: Element, request: MenuRequest, show: () => T): T {
  requests.set(menu, request);
  try {
    return show();
  } finally {
    requests.delete(menu);
  }
}

/** The attributes that make an element an item, or stop it being one. Frameworks overwrite `class`. */
const watchedAttributes = ['class', 'style', 'role', 'href', 'hidden', 'disabled', 'aria-disabled', 'data-popup-show'];

/** Keeps the popup open through a click on an item whose `data-popup-dismiss` the core is about to act on. */
function vetoDismissalBy(click: Event, popup: HTMLElement): void {
  const dispatch = new AbortController();
  listen(popup, 'dismissing', (event) => event.preventDefault(), dispatch.signal);
  afterHandlers(click, () => dispatch.abort());
}

/** The menu may be declared in a toolbar, which would move focus for these keys too. */
function containArrowKey(event: KeyboardEvent): void {
  if (/^(Arrow.+|Page.+|Home|End)$/.test(event.key)) event.stopPropagation();
}

/** Lets an item do its own job, and dismisses the menu. */
function choose({ popup, showing }: BehaviourContext, item: HTMLElement, click: MouseEvent): void {
  const isDismissedByCore = click.type === 'click' && commandOf(click, 'dismiss') !== undefined;
  if (item.hasAttribute('data-popup-keep-open')) {
    if (isDismissedByCore) vetoDismissalBy(click, popup);
    return;
  }
  if (isDismissedByCore) return;
  const value = item.getAttribute('data-popup-dismiss') ?? item.getAttribute('value');
  const dismiss = () => showing.requestDismiss('dismiss', value === '' || value === null ? undefined : value);
  // A modeless popup ends with the popup that it was opened from, so the menu has to go before it shows one.
  if (commandOf(click, 'show')) dismiss();
  else afterHandlers(click, dismiss);
}

/** Names the menu by its own label, or else after what opened it. */
function keepName({ popup, panel, settings }: BehaviourContext, opener: HTMLElement | undefined, signal: AbortSignal) {
  settings.watch(() => {
    const label = settings.current.label ?? ownAttribute(popup, 'aria-label') ?? undefined;
    nameMenu(panel, label, popup.hasAttribute('aria-labelledby') ? popup : opener);
  }, signal);
}

function addBackRows({ popup, untilClosed }: BehaviourContext, { item }: MenuParent): void {
  const rows = createBackRows(spokenTextOf(item), popup, { item: '' });
  popup.prepend(...rows);
  onAbort(untilClosed, () => rows.forEach((row) => row.remove()));
}

/** Makes the content of an `<app-popup menu>` behave as a menu. */
export function runDeclaredMenu(context: BehaviourContext, signal: AbortSignal): void {
  const { panel, body, showing, untilClosed } = context;
  const { popup, opener, anchor } = showing;
  const request = requests.get(popup);
  const parent = request?.parent;
  const cancel = request?.cancel ?? (() => showing.requestDismiss('dismiss'));

  const showSubmenu = async (asParent: MenuParent, options: PopupOptions) => {
    const submenu = menuShownBy(asParent.item);
    if (!submenu) return undefined;
    const outcome = await requestMenu(submenu, { parent: asParent, start: asParent.start, cancel }, () =>
      submenu.showAsync(options),
    );
    // What is chosen in a submenu answers the whole menu.
    if (outcome.reason === 'dismiss') showing.requestDismiss('dismiss', outcome.result);
    return outcome;
  };
  const content: MenuContent = {
    list: panel,
    items: () => usableItemsIn(body),
    // A menu that is already open above this one cannot be its submenu too.
    hasSubmenu: (item) =>
      menuShownBy(item) !== undefined && (matches(item, '[aria-expanded=true]') || !menuShownBy(item)?.open),
    showSubmenu,
    choose: (item, click) => choose(context, item, click),
    cancel,
  };

  if (parent?.isReplaced) addBackRows(context, parent);
  markItems(body, untilClosed);
  const button = parent?.item ?? (opener && menuShownBy(opener) === popup ? opener : findMenuButton(anchor, opener));
  keepName(context, button ?? anchor ?? opener, signal);
  markExpanded(button, popup, signal);
  const isSheet = panel.dataset['presentation'] === 'sheet';
  const menu = new OpenMenu(content, { popup, parent, isSheet, origin: popup, untilDismissed: signal, untilClosed });
  // The panel has already appeared, and has chosen what to focus as a dialog would.
  focus(menu.startAt(request?.start ?? 'first'));

  listen(popup, 'keydown', containArrowKey, signal);

  const changes = new MutationObserver(() => {
    markItems(body, untilClosed);
    menu.onItemsChange();
  });
  changes.observe(popup, { subtree: true, childList: true, attributeFilter: watchedAttributes });
  onAbort(signal, () => changes.disconnect());
}
