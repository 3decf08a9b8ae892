import { setPanelRole } from '../core/content/panel-role.js';
import { showReadyMade } from '../core/show-ready-made.js';
import { isElement, rootOf } from '../platform/dom/nodes.js';
import { contains } from '../platform/dom/tree.js';
import { listen } from '../platform/events/listen.js';
import { activeElement, focus } from '../platform/focus/focus.js';
import { onAbort } from '../platform/lifetime.js';
import { report } from '../platform/report.js';
import { adoptStyles } from '../platform/style/adopt-styles.js';
import type { PopupContext } from '../shared/content.js';
import type { PopupClasses } from '../shared/defaults.js';
import type { PopupOptions } from '../shared/options.js';
import { popupAround } from '../shared/popup-around.js';
import { textOf } from '../shared/text.js';
import { userInput } from '../shared/user-input.js';
import { applyDarkScheme } from '../ui/follow-dark-page.js';
import { createListKeyHandler } from '../ui/list-keys.js';
import { drawItems } from './draw-items.js';
import { followPointer } from './follow-pointer.js';
import { markExpanded, nameMenu } from './menu-button.js';
import type { MenuEntry, MenuRow } from './read-menu.js';
import { menuStyles } from './styles.js';

/** What a menu and its submenus share. */
export interface MenuFamily {
  readonly isSheet: boolean;
  readonly dir: string;
  readonly isOnDarkPage: boolean;
  readonly backWord: string;
  classes: PopupClasses | undefined;
  /** The options that every level takes. */
  readonly options: PopupOptions;
  /** Dismisses the menu and all of its submenus, with the chosen value if there is one. */
  answer(value?: unknown): void;
}

/** What one level of a menu is made from. */
interface Level {
  rows: MenuRow[];
  label: string | undefined;
  /** The element that the menu is named after if it has no label. */
  source?: HTMLElement | undefined;
  /** The button or item that the menu belongs to. */
  button: HTMLElement | undefined;
  /** What gets focus first. A submenu that opens on hover focuses the menu itself, so that no item is highlighted. */
  start: 'first item' | 'menu';
  /** Goes back to the menu above, if there is one. */
  goBack?: () => void;
}

/** Lines a submenu's first item up with the item that opened it: the padding and the border, in px. */
const submenuInset = 5;

/** One level of a menu, in its popup: its items, its keys, and the submenu that is open from it. */
export class OpenMenu {
  readonly #popup: HTMLElement;
  readonly #family: MenuFamily;
  readonly #goBack: (() => void) | undefined;
  readonly #list = document.createElement('div');
  /** On a sheet, a submenu covers its menu, so its first row leads back. */
  readonly #backEntry: MenuEntry | undefined;
  #items = new Map<HTMLElement, MenuEntry>();
  #onListKey: ((event: KeyboardEvent) => void) | undefined;
  #submenu: { item: HTMLElement; menu: OpenMenu; close: () => void } | undefined;

  constructor({ container, signal }: PopupContext<never>, family: MenuFamily, level: Level) {
    const { rows, label, source, start, goBack } = level;
    this.#popup = container;
    this.#family = family;
    this.#goBack = goBack;
    this.#backEntry = goBack && family.isSheet ? { label } : undefined;

    const list = this.#list;
    list.className = 'popup-menu';
    list.tabIndex = -1;
    list.setAttribute('role', 'menu');
    nameMenu(list, label, source);
    // Browsers ignore the role `none` on an element that can have focus.
    setPanelRole(container, 'group', signal);
    list.toggleAttribute('data-quiet', userInput.device === 'pointer');
    this.draw(rows);
    (start === 'menu' ? list : this.#firstItem).setAttribute('data-autofocus', '');

    // The styles are never removed, because each time a style sheet is added the browser restyles the whole page.
    adoptStyles(rootOf(container), menuStyles);
    container.dir = family.dir;
    container.dataset['menu'] = family.isSheet ? 'sheet' : 'list';
    if (family.isOnDarkPage) applyDarkScheme(container);
    container.append(list);
    markExpanded(level.button, list, signal);
    this.#listen(signal);
  }

  /** Replaces the menu's rows. Focus stays on the same item or, if that was removed, at the same position. */
  draw(rows: MenuRow[]): void {
    const focused = activeElement(rootOf(this.#list));
    const place = [...this.#items.keys()].findIndex((item) => item === focused);

    const all: MenuRow[] = this.#backEntry ? [this.#backEntry, 'separator', ...rows] : rows;
    this.#items = drawItems(this.#list, all, this.#family.classes, this.#items);
    const items = [...this.#items.keys()];
    this.#onListKey = createListKeyHandler(items);
    if (this.#backEntry) {
      items[0]?.classList.add('popup-menu-back');
      items[0]?.setAttribute('aria-label', this.#family.backWord);
    }
    this.#updateSubmenu();
    if (!focused || place < 0) return;
    focus(this.#items.has(focused) ? focused : (items[place] ?? items.at(-1) ?? this.#list));
  }

  /** Gives the open submenu its new rows, or closes it if its item has gone or is disabled. */
  #updateSubmenu(): void {
    if (!this.#submenu) return;
    const { item, menu, close } = this.#submenu;
    const entry = this.#items.get(item);
    if (entry?.submenu && !entry.disabled) return menu.draw(entry.submenu);
    const hadFocus = !contains(this.#list, activeElement(rootOf(this.#list)));
    close();
    if (hadFocus && !entry) focus(this.#firstItem);
  }

  get #firstItem(): HTMLElement {
    const first = [...this.#items].find(([, entry]) => !entry.disabled && entry !== this.#backEntry);
    return first?.[0] ?? this.#list;
  }

  #itemAt(event: Event): HTMLElement | undefined {
    return event
      .composedPath()
      .filter(isElement)
      .find((element) => this.#items.has(element));
  }

  #listen(signal: AbortSignal): void {
    // These two listen on the popup, because a press on its scrollbar moves focus out of the list.
    listen(this.#popup, 'keydown', (event) => this.#onKey(event), signal);
    listen(this.#popup, 'contextmenu', (event) => event.preventDefault(), signal);
    listen(this.#list, 'click', (event) => this.#activate(this.#itemAt(event)), signal);
    listen(this.#list, 'pointerdown', () => this.#list.removeAttribute('data-quiet'), signal);
    followPointer(
      this.#list,
      {
        itemAt: (event) => this.#itemAt(event),
        findSubmenu: () => this.#submenu && { item: this.#submenu.item, list: this.#submenu.menu.#list },
        onHover: (item) => this.#highlight(item),
        onRest: (item) => {
          if (!this.#family.isSheet) this.#openSubmenu(item, 'menu');
        },
      },
      signal,
    );
    // This waits for `dismissed` instead of `signal`, which aborts earlier. When sheets are stacked, the last one to
    // end is the one that unblocks the page.
    listen(this.#popup, 'dismissed', () => this.#submenu?.close(), undefined, { once: true });
  }

  #highlight(item: HTMLElement | undefined): void {
    this.#list.removeAttribute('data-quiet');
    if (item && item === this.#submenu?.item) return this.#submenu.menu.#highlight(undefined);
    this.#submenu?.close();
    focus(item && !this.#items.get(item)?.disabled ? item : this.#list);
  }

  #onKey(event: KeyboardEvent): void {
    // On a sheet, a popup that was opened from this one is nested inside it, so its key events bubble up to here.
    if (popupAround(event.composedPath().find(isElement)) !== this.#popup) return;
    this.#list.removeAttribute('data-quiet');
    // Focus returns to the opener, and the browser's default action for Tab continues from there.
    if (event.key === 'Tab' && !this.#family.isSheet) return this.#family.answer();
    this.#onListKey?.(event);
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;

    const item = this.#itemAt(event);
    const [openKey, backKey] = this.#family.dir === 'rtl' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
    if (event.key === 'Enter' || event.key === ' ') this.#activate(item);
    else if (event.key === openKey) this.#openSubmenu(item, 'first item');
    else if (event.key === backKey) this.#goBack?.();
    else return;
    event.preventDefault();
  }

  #activate(item: HTMLElement | undefined): void {
    const entry = item && this.#items.get(item);
    if (!entry || entry.disabled) return;
    if (entry === this.#backEntry) this.#goBack?.();
    else if (entry.submenu) this.#openSubmenu(item, 'first item');
    else this.#family.answer(entry.value);
  }

  #openSubmenu(item: HTMLElement | undefined, start: Level['start']): void {
    const entry = item && this.#items.get(item);
    if (!item || !entry?.submenu || entry.disabled) return;
    if (this.#submenu?.item === item) {
      if (start === 'first item') focus(this.#submenu.menu.#firstItem);
      return;
    }
    this.#submenu?.close();
    focus(item); // Focus returns to this item when the submenu closes.

    const family = this.#family;
    const level = { rows: entry.submenu, label: textOf(entry.label), button: item, start };
    const render = (context: PopupContext): undefined => {
      const close = () => context.dismiss();
      const submenu = { item, close, menu: new OpenMenu(context, family, { ...level, goBack: close }) };
      this.#submenu = submenu;
      item.setAttribute('aria-expanded', 'true');
      onAbort(context.signal, () => {
        if (this.#submenu === submenu) this.#submenu = undefined;
        item.setAttribute('aria-expanded', 'false');
      });
    };
    const options = { ...family.options, ...submenuOptions(item, family), label: level.label };
    showReadyMade({ kind: 'menu', render, options }).then(({ reason }) => {
      if (reason === 'backdrop' || reason === 'swipe') family.answer();
    }, report);
  }
}

function submenuOptions(item: HTMLElement, { isSheet, dir }: MenuFamily): PopupOptions {
  if (isSheet) return { sheet: true };
  return {
    sheet: false,
    anchor: item,
    placement: dir === 'rtl' ? 'left-start' : 'right-start',
    offset: 2,
    crossOffset: -submenuInset,
    motion: 'none',
    // The top-level menu handles a press outside, and closes its submenus with it.
    lightDismiss: 'escape',
  };
}
