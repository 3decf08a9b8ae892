import { bodyElement } from '../platform/document.js';
import { lendAttribute } from '../platform/dom/added-attributes.js';
import { isElement, matches, rootOf } from '../platform/dom/nodes.js';
import { capture, listen } from '../platform/events/listen.js';
import { isTabKey } from '../platform/events/press.js';
import { swallow } from '../platform/events/swallow.js';
import { activeElement } from '../platform/focus/active-element.js';
import { focus, reveal } from '../platform/focus/focus.js';
import { afterPaint, onAbort } from '../platform/lifetime.js';
import { report } from '../platform/report.js';
import { isRightToLeft } from '../platform/style/direction.js';
import type { PopupOptions } from '../shared/options.js';
import { popupAround } from '../shared/popup-around.js';
import { createListKeyHandler } from '../ui/list-keys.js';
import { followPointer } from './follow-pointer.js';
import type { MenuContent, MenuParent, MenuShowing, MenuStart, OpenSubmenu } from './menu-content.js';
import { applyMenuLook, hideUnderSubmenu, showHighlight } from './menu-look.js';
import { hasRoomBeside, optionsBeside, optionsInPlaceOf } from './place-submenu.js';

const middleButton = 1;

const isDisabled = (item: HTMLElement) => matches(item, '[aria-disabled=true]');
const isBackRow = (item: HTMLElement) => matches(item, '.popup-menu-back');
const isLink = (item: HTMLElement | undefined) => matches(item, 'a[href]');

/** One level of a menu, over any elements: its keys, its pointer, its focus and the submenu that is open from it. */
export class OpenMenu {
  readonly #content: MenuContent;
  readonly #showing: MenuShowing;
  readonly #isRightToLeft: boolean;
  readonly #onListKey = createListKeyHandler(() => this.#content.items());
  #start: MenuStart = 'first';
  /** The item that has focus, or whose submenu has, and its position among the items. */
  #current: { item: HTMLElement; index: number } | undefined;
  #submenu: { item: HTMLElement; menu: OpenSubmenu } | undefined;

  constructor(content: MenuContent, showing: MenuShowing) {
    this.#content = content;
    this.#showing = showing;
    this.#isRightToLeft = isRightToLeft(showing.origin);
    applyMenuLook(showing, this.#isRightToLeft);
    const moveFocusIn = (start: MenuStart) => (start === 'menu' ? this.#highlight(undefined) : focus(this.#startItem));
    showing.parent?.adopt({ list: content.list, moveFocusIn, close: () => this.#goBack() }, showing.untilDismissed);
    this.#listen(showing.untilDismissed);
  }

  /** Marks what gets focus when the menu appears, and returns it. */
  startAt(start: MenuStart): HTMLElement {
    this.#start = start;
    const { untilDismissed } = this.#showing;
    const target = start === 'menu' ? this.#content.list : this.#startItem;
    lendAttribute(target, 'data-autofocus', '', untilDismissed);
    // A long menu does not scroll until its panel has been placed.
    if (start === 'last') afterPaint(() => reveal(this.#current?.item), untilDismissed);
    return target;
  }

  /** Call it after the items have changed. Focus stays on its item or, if that has gone, at the same position. */
  onItemsChange(): void {
    const items = this.#content.items();
    const submenu = this.#submenu;
    if (submenu && items.includes(submenu.item) && this.#canOpen(submenu.item)) return;
    const target = this.#findFocusTarget(items);
    const active = activeElement(rootOf(this.#showing.popup));
    const keepsFocus = submenu !== undefined || !active || active === bodyElement() || this.#isOwn(active);
    // Focus moves first, or the submenu would return it to an item that has gone. A sheet can only take it afterwards.
    if (target && submenu) focus(target);
    this.#submenu?.menu.close();
    if (target && keepsFocus) focus(target);
  }

  #findFocusTarget(items: HTMLElement[]): HTMLElement | undefined {
    if (!this.#current) return undefined;
    const { item, index } = this.#current;
    if (items.includes(item)) return item;
    if (matches(item, '.popup-menu-status')) return this.#startItem;
    return items[index] ?? items.at(-1) ?? this.#content.list;
  }

  get #startItem(): HTMLElement {
    const items = this.#content.items().filter((item) => !isBackRow(item));
    if (this.#start === 'last') items.reverse();
    return items.find((item) => !isDisabled(item)) ?? items[0] ?? this.#content.list;
  }

  /** False for a node in a submenu that is inside this popup, as a declared one or a sheet may be. */
  #isOwn(node: Node | undefined): boolean {
    return popupAround(node) === this.#showing.popup;
  }

  #isOwnEvent(event: Event): boolean {
    return this.#isOwn(event.composedPath().find(isElement));
  }

  #itemAt(event: Event): HTMLElement | undefined {
    const path = event.composedPath().filter(isElement);
    const item = path.find((element) => matches(element, '.popup-menu-item'));
    return this.#isOwnEvent(event) && this.#isOwn(item) ? item : undefined;
  }

  #canOpen(item: HTMLElement): boolean {
    return !isDisabled(item) && this.#content.hasSubmenu(item);
  }

  #listen(signal: AbortSignal): void {
    const { popup } = this.#showing;
    const onContextMenu = (event: Event) => {
      if (!isLink(this.#itemAt(event))) event.preventDefault();
    };
    const onAuxClick = (event: MouseEvent) => {
      if (event.button === middleButton && isLink(this.#itemAt(event))) this.#onClick(event);
    };
    // These listen on the popup, because a press on its scrollbar moves focus out of the list.
    listen(popup, 'keydown', (event) => this.#onKey(event), signal);
    listen(popup, 'contextmenu', onContextMenu, signal);
    listen(popup, 'click', (event) => this.#onClick(event), signal, capture);
    listen(popup, 'auxclick', onAuxClick, signal, capture);
    listen(popup, 'pointerdown', () => showHighlight(popup), signal);
    listen(this.#content.list, 'focusin', (event) => this.#onFocus(event), signal);
    followPointer(
      this.#content.list,
      {
        isInSubmenu: (event) => !this.#isOwnEvent(event),
        itemAt: (event) => this.#itemAt(event),
        findSubmenu: () => this.#submenu && { item: this.#submenu.item, list: this.#submenu.menu.list },
        onHover: (item) => this.#highlight(item),
        onRest: (item) => {
          if (!this.#isReplacedBySubmenu) this.#openSubmenu(item, 'menu');
        },
      },
      signal,
    );
    // This waits for `dismissed` instead of `signal`, which aborts earlier. When sheets are stacked, the last one to
    // end is the one that unblocks the page.
    listen(popup, 'dismissed', () => this.#submenu?.menu.close(), this.#showing.untilClosed);
  }

  #onFocus(event: Event): void {
    if (!this.#isOwnEvent(event)) return;
    const items = this.#content.items();
    const item = this.#itemAt(event);
    // If the focused item has just gone, its position is kept for `onItemsChange`.
    if (this.#current && !item && !items.includes(this.#current.item)) return;
    this.#current = item && { item, index: items.indexOf(item) };
  }

  #highlight(item: HTMLElement | undefined): void {
    showHighlight(this.#showing.popup);
    if (item && item === this.#submenu?.item) return this.#submenu.menu.moveFocusIn('menu');
    this.#submenu?.menu.close();
    if (!item || isDisabled(item) || !focus(item)) focus(this.#content.list);
  }

  #onKey(event: KeyboardEvent): void {
    if (!this.#isOwnEvent(event)) return;
    showHighlight(this.#showing.popup);
    // Focus returns to the opener, and the browser's default action for Tab continues from there.
    if (isTabKey(event) && !this.#showing.isSheet) return this.#content.cancel();
    const item = this.#itemAt(event);
    if (!item && matches(event.composedPath()[0], 'input,textarea,select')) return;
    this.#onListKey(event);
    // The browser clicks a link for Enter itself, and then respects the modifier keys.
    if (event.key === 'Enter' && isLink(item)) return;
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;

    const [openKey, backKey] = this.#isRightToLeft ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
    if (event.key === 'Enter' || event.key === ' ') item?.click();
    else if (event.key === openKey) this.#openSubmenu(item, 'first');
    else if (event.key === backKey) this.#goBack();
    else return;
    event.preventDefault();
  }

  #onClick(click: MouseEvent): void {
    const item = this.#itemAt(click);
    if (!item) return;
    if (isDisabled(item)) return swallow(click);
    if (isBackRow(item)) return this.#goBack();
    if (!this.#content.hasSubmenu(item)) return this.#content.choose(item, click);
    click.preventDefault(); // Otherwise the core would show the popup that `data-popup-show` names.
    this.#openSubmenu(item, 'first');
  }

  #goBack(): void {
    if (this.#showing.parent) this.#showing.popup.open = false;
  }

  get #isReplacedBySubmenu(): boolean {
    return this.#showing.isSheet || !hasRoomBeside(this.#showing.popup);
  }

  #openSubmenu(item: HTMLElement | undefined, start: MenuStart): void {
    if (!item || !this.#canOpen(item)) return;
    if (this.#submenu?.item === item) {
      if (start !== 'menu') this.#submenu.menu.moveFocusIn(start);
      return;
    }
    this.#submenu?.menu.close();
    focus(item); // Focus returns to this item when the submenu closes.

    const { popup, isSheet } = this.#showing;
    const isReplaced = this.#isReplacedBySubmenu;
    let options: PopupOptions = { sheet: true };
    if (!isSheet) options = isReplaced ? optionsInPlaceOf(popup, item) : optionsBeside(item, this.#isRightToLeft);
    const adopt: MenuParent['adopt'] = (menu, untilDismissed) => {
      this.#trackSubmenu(item, menu, untilDismissed);
      if (isReplaced && !isSheet) hideUnderSubmenu(this.#showing, untilDismissed);
    };
    this.#content.showSubmenu({ item, start, isReplaced, adopt }, options).then((outcome) => {
      if (outcome?.reason === 'backdrop' || outcome?.reason === 'swipe') this.#content.cancel();
    }, report);
  }

  #trackSubmenu(item: HTMLElement, menu: OpenSubmenu, untilDismissed: AbortSignal): void {
    const submenu = { item, menu };
    this.#submenu = submenu;
    item.setAttribute('aria-expanded', 'true');
    onAbort(untilDismissed, () => {
      if (this.#submenu === submenu) this.#submenu = undefined;
      item.setAttribute('aria-expanded', 'false');
    });
  }
}
