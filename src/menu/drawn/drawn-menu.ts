import { setPanelRole } from '../../core/content/panel-role.js';
import { showReadyMade, type ReadyMadeContext } from '../../core/show-ready-made.js';
import { afterHandlers } from '../../platform/events/default-action.js';
import { lifetimeWithin, onAbort, runFor } from '../../platform/lifetime.js';
import { attempt, report } from '../../platform/report.js';
import { describe, PopupError, warn } from '../../shared/errors.js';
import type { PopupOptions } from '../../shared/options.js';
import type { PopupOutcome } from '../../shared/outcome.js';
import { textOf } from '../../shared/text.js';
import { loadingWords } from '../../shared/words/loading-words.js';
import { wordsFor } from '../../shared/words/messages.js';
import type { MenuOptions } from '../items.js';
import { markExpanded, nameMenu } from '../menu-button.js';
import type { MenuContent, MenuParent, MenuShowing } from '../menu-content.js';
import { OpenMenu } from '../open-menu.js';
import { keepOnItsSide } from '../place-submenu.js';
import { isEntry, type MenuEntry, type MenuRow, type MenuSource, type RowLoader } from '../read-menu.js';
import { menuWords } from '../words.js';
import { createBackRows, createMenuPart, isCheckable } from './draw-item.js';
import { RowList } from './draw-rows.js';

/** What all the levels of one `menuAsync` call share. */
export interface MenuFamily {
  readonly isSheet: boolean;
  /** The element whose direction, language and theme the menu follows. */
  readonly origin: Element;
  readonly contentOptions: MenuOptions;
  /** The options that every level's popup takes. */
  readonly popupOptions: PopupOptions;
  /** The rows that each promise or function has given, so that a submenu loads only once. */
  readonly loaded: Map<object, MenuRow[]>;
  /** Dismisses the menu and all of its submenus, with the chosen value if there is one. */
  answer(value?: unknown): void;
  /** Flips a checkbox item's tick, or moves a radio group's to this item. */
  check(entry: MenuEntry): void;
}

/** What one level is made from. */
interface Level {
  source: MenuSource;
  label: string | undefined;
  /** The element that the menu is named after if it has no label. */
  namedAfter?: HTMLElement | undefined;
  /** The button or item that the menu belongs to. */
  button: HTMLElement | undefined;
  parent?: MenuParent;
}

function isFunctionLoader(source: MenuSource | undefined): boolean {
  return source !== undefined && !Array.isArray(source) && typeof source.given === 'function';
}

function allEntriesIn(rows: MenuRow[]): MenuEntry[] {
  return rows
    .filter(isEntry)
    .flatMap((entry) => (Array.isArray(entry.submenu) ? allEntriesIn(entry.submenu) : [entry]));
}

/** One level of a `menuAsync` menu: it loads and draws its items, and acts on the one that is chosen. */
export class DrawnMenu implements MenuContent {
  readonly list = createMenuPart('popup-menu', { role: 'menu', tabindex: '-1' });
  readonly #family: MenuFamily;
  readonly #showing: MenuShowing;
  readonly #closed = new AbortController();
  readonly #backRows: HTMLElement[];
  readonly #rowList: RowList;
  readonly #menu: OpenMenu;
  #source: MenuSource | undefined;
  #rows: MenuRow[] = [];
  #loading: AbortController | undefined;
  #submenu: { item: HTMLElement; menu: DrawnMenu } | undefined;

  constructor({ container: popup, signal }: ReadyMadeContext, family: MenuFamily, level: Level) {
    const { source, label, namedAfter, button, parent } = level;
    const { isSheet, origin, contentOptions } = family;
    this.#family = family;
    this.#showing = { popup, parent, isSheet, origin, untilDismissed: signal, untilClosed: this.#closed.signal };
    this.#backRows = parent?.isReplaced ? createBackRows(label ?? '', origin, contentOptions.classes) : [];
    this.#rowList = new RowList(this.list, this.#backRows);
    this.#menu = new OpenMenu(this, this.#showing);

    // Browsers ignore the role `none` on an element that can have focus.
    setPanelRole(popup, 'group', signal);
    nameMenu(this.list, label, namedAfter);
    this.show(source);
    popup.append(this.list);
    markExpanded(button, this.list, signal);
    this.#menu.startAt(parent?.start ?? (contentOptions.initialFocus === 'last' ? 'last' : 'first'));
  }

  /** Call it once the popup has closed. */
  readonly cleanUp = (): void => this.#closed.abort();

  /** Shows these rows, now or when they have loaded. Until then, any earlier rows stay. */
  show(source: MenuSource): void {
    // An app that builds its items anew for each update gives a new function each time. It is for the next opening.
    const isSameKind = isFunctionLoader(this.#source) && isFunctionLoader(source);
    this.#source = source;
    if (isSameKind) return this.#draw(this.#rows);
    this.#loading?.abort();
    if (Array.isArray(source)) return this.#draw(source);
    const loaded = this.#family.loaded.get(source.given);
    if (loaded) this.#drawLoaded(loaded);
    else this.#load(source);
  }

  /** On the top level, flips a checkbox item's tick or moves a radio group's, whichever level the item is on. */
  check(entry: MenuEntry): void {
    if (entry.radioGroup === undefined) {
      entry.checked = !entry.checked;
    } else {
      const entries = [this.#rows, ...this.#family.loaded.values()].flatMap(allEntriesIn);
      for (const other of entries) if (other.radioGroup === entry.radioGroup) other.checked = other === entry;
    }
    this.#draw(this.#rows);
  }

  items(): HTMLElement[] {
    return [...this.#backRows.slice(0, 1), ...this.#rowList.entries.keys()];
  }

  hasSubmenu(item: HTMLElement): boolean {
    return this.#rowList.entries.get(item)?.submenu !== undefined;
  }

  showSubmenu(parent: MenuParent, placing: PopupOptions): Promise<PopupOutcome> {
    const { item } = parent;
    const { label, submenu: source = [] } = this.#rowList.entries.get(item) ?? {};
    const render = (context: ReadyMadeContext) => {
      const menu = new DrawnMenu(context, this.#family, { source, label: textOf(label), button: item, parent });
      this.#submenu = { item, menu };
      onAbort(context.signal, () => {
        if (this.#submenu?.menu === menu) this.#submenu = undefined;
      });
      return menu.cleanUp;
    };
    return showReadyMade({ kind: 'menu', render, options: { ...this.#family.popupOptions, ...placing } });
  }

  choose(item: HTMLElement, click: MouseEvent): void {
    const entry = this.#rowList.entries.get(item);
    const source = this.#source;
    if (!entry || !source) return;
    if (entry.status && !Array.isArray(source)) this.#load(source);
    else if (entry.keepOpen ?? this.#family.contentOptions.keepOpen) this.#select(entry);
    // A router that listens on the document gets a link's click while the link is still in an open menu.
    else if (entry.link) afterHandlers(click, () => this.#family.answer(entry.value));
    else this.#family.answer(entry.value);
  }

  cancel(): void {
    this.#family.answer();
  }

  #select(entry: MenuEntry): void {
    const { onSelect } = this.#family.contentOptions;
    if (isCheckable(entry)) this.#family.check(entry);
    const checked = isCheckable(entry) ? Boolean(entry.checked) : undefined;
    if (onSelect) attempt(() => onSelect(entry.value, { checked }));
    else if (!entry.link) warn(`The menu item ${describe(entry.label)} has keepOpen. Give onSelect to learn of it.`);
  }

  #draw(rows: MenuRow[]): void {
    this.#rows = rows;
    this.#rowList.draw(rows, this.#family.contentOptions.classes);
    this.#menu.onItemsChange();
    const source = this.#submenu && this.#rowList.entries.get(this.#submenu.item)?.submenu;
    if (source) this.#submenu?.menu.show(source);
  }

  #drawLoaded(rows: MenuRow[]): void {
    const { noChoices } = wordsFor(menuWords, this.#family.origin);
    this.#draw(rows.length > 0 ? rows : [{ label: noChoices, status: 'empty', disabled: true }]);
  }

  #load(loader: RowLoader): void {
    const { popup, parent, origin, untilDismissed } = this.#showing;
    const words = wordsFor(menuWords, origin);
    const loading = lifetimeWithin(untilDismissed);
    this.#loading = loading;
    const hasItems = this.#rows.some((row) => isEntry(row) && !row.status);
    if (!hasItems) this.#draw([{ label: wordsFor(loadingWords, origin).loading, status: 'loading', disabled: true }]);

    const onLoad = (rows: MenuRow[]) => {
      this.#family.loaded.set(loader.given, rows);
      this.#drawLoaded(rows);
    };
    const onError = (error: unknown) => {
      if (!parent) throw error; // The top level has nothing else to offer, so the call rejects.
      if (error instanceof PopupError) report(error);
      const message = textOf(error);
      // A promise that has rejected cannot be tried again.
      if (isFunctionLoader(loader)) this.#draw([{ label: words.retry, hint: message, status: 'failed' }]);
      else this.#draw([{ label: message || words.noChoices, status: 'failed', disabled: true }]);
    };
    const finish = (step: () => void) => {
      if (loading.signal.aborted) return;
      if (parent) keepOnItsSide(popup, this.list);
      runFor(untilDismissed, step);
    };
    loader.load(loading.signal).then(
      (rows) => finish(() => onLoad(rows)),
      (error: unknown) => finish(() => onError(error)),
    );
  }
}
