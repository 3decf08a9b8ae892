import { findAnchorElement, hasFeature } from '../core/features.js';
import { showReadyMade, type ReadyMadeContext } from '../core/show-ready-made.js';
import { isSheet } from '../features/drawer/settings.js';
import { hasDocument, rootElement } from '../platform/document.js';
import { attachController, overrideControls, type Controlled } from '../shared/attach-controller.js';
import { checkOptions, checkUpdate, definedIn, pickOptions } from '../shared/check-options.js';
import { popupDefaults } from '../shared/defaults.js';
import { noDocument } from '../shared/errors.js';
import { openerTracker } from '../shared/opener.js';
import { readSetting } from '../shared/settings/read-setting.js';
import { checkClasses } from '../ui/classes.js';
import { checkMenuOptions, menuOptionNames } from './check-menu-options.js';
import { DrawnMenu, type MenuFamily } from './drawn/drawn-menu.js';
import type { MenuItem, MenuItems, MenuOptions, MenuValue } from './items.js';
import { findMenuButton, nameMenu } from './menu-button.js';
import { readMenu } from './read-menu.js';

/** The options that make a popup a menu. Some are listed only to override app defaults that are meant for dialogs. */
const menuOptions = {
  modeless: true,
  history: false,
  endOnNavigation: false,
  lightDismiss: 'any',
  closeButton: false,
  alertdialog: false,
  motion: 'fade',
  guests: '',
  className: '',
} as const;

/** The options that the menu's content uses, and its popup does not. */
const contentOptionNames = ['classes', 'keepOpen', 'onSelect', 'initialFocus'];

function splitOptions(given: MenuOptions): { forContent: MenuOptions; forPopup: MenuOptions } {
  checkMenuOptions(given);
  checkClasses(given.classes);
  const popupOptionNames = menuOptionNames().filter((name) => !contentOptionNames.includes(name));
  return {
    forContent: definedIn(pickOptions(given, contentOptionNames)),
    forPopup: pickOptions(given, popupOptionNames),
  };
}

/**
 * Shows a menu beside whatever opened it, and leaves the page usable. Resolves with the chosen value, or with `null`
 * if the user dismissed the menu.
 *
 * @example
 * const action = await menuAsync(['Rename', { label: 'Move to', choices: ['Inbox', 'Archive'] }]);
 */
export function menuAsync<const I extends MenuItem>(
  items: MenuItems<I>,
  options?: MenuOptions<NoInfer<MenuValue<I>>>,
): Promise<MenuValue<I> | null>;
export async function menuAsync(items: MenuItems, given?: MenuOptions): Promise<unknown> {
  let source = readMenu(items);
  checkOptions('menuAsync', given, menuOptionNames());
  const { forContent, forPopup } = splitOptions({ ...given });
  const { controller, ...options } = definedIn(forPopup);
  if (!hasDocument()) throw noDocument();

  const anchor = readSetting('anchor', options.anchor) ?? 'opener';
  const { opener } = openerTracker;
  const anchorElement = findAnchorElement(anchor, rootElement(), opener);
  const sheet = readSetting('sheet', options.sheet ?? popupDefaults.merged().sheet?.());
  let menu: DrawnMenu | undefined;
  let answer: MenuFamily['answer'] | undefined;

  const family: MenuFamily = {
    isSheet: hasFeature('drawer') && isSheet({ sheet }),
    origin: anchorElement ?? opener ?? rootElement(),
    contentOptions: forContent,
    popupOptions: { ...menuOptions, ...pickOptions(options, ['className', 'color', 'borderColor']) },
    loaded: new Map(),
    answer: (value) => answer?.(value),
    check: (entry) => menu?.check(entry),
  };
  const connect = (showing: Controlled, untilDismissed: AbortSignal) => {
    const update = (changes: object) => {
      const allowed: MenuOptions & { choices?: unknown } = checkUpdate(changes, [...menuOptionNames(), 'choices']);
      const updated = splitOptions(allowed);
      if (allowed.choices !== undefined) source = readMenu(allowed.choices);
      Object.assign(family.contentOptions, updated.forContent);
      if (allowed.choices !== undefined || allowed.classes) menu?.show(source);
      if (menu && allowed.label) nameMenu(menu.list, allowed.label, undefined);
      showing.update(updated.forPopup);
    };
    answer = (value) => showing.dismiss(value);
    return attachController(controller, overrideControls(showing, { update }), untilDismissed);
  };
  const render = (context: ReadyMadeContext) => {
    const button = findMenuButton(anchorElement, opener);
    const namedAfter = button ?? anchorElement ?? opener;
    menu = new DrawnMenu(context, family, { source, label: context.container.label, namedAfter, button });
    return menu.cleanUp;
  };

  const { result = null } = await showReadyMade({
    kind: 'menu',
    render,
    connect,
    options: {
      ...menuOptions,
      // If there is no anchor, as when a timer opens the menu, it is centred instead.
      placement: 'bottom-start',
      offset: anchorElement ? 4 : 2,
      ...options,
      anchor,
      sheet,
    },
  });
  return result;
}
