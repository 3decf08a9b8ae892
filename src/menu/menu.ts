import { findAnchorElement, hasFeature } from '../core/features.js';
import { showReadyMade } from '../core/show-ready-made.js';
import { isSheet } from '../features/drawer/settings.js';
import { hasDocument, rootElement } from '../platform/document.js';
import { isRightToLeft } from '../platform/style/direction.js';
import { attachController, overrideControls, type Controlled } from '../shared/attach-controller.js';
import { checkOptions, checkUpdate, definedIn, pickOptions } from '../shared/check-options.js';
import type { PopupContext } from '../shared/content.js';
import { popupDefaults } from '../shared/defaults.js';
import { noDocument } from '../shared/errors.js';
import { readSetting } from '../shared/settings/read-setting.js';
import { userInput } from '../shared/user-input.js';
import { wordsFor } from '../shared/words/messages.js';
import { backWords } from '../ui/back-words.js';
import { checkClasses } from '../ui/classes.js';
import { needsDarkScheme } from '../ui/follow-dark-page.js';
import type { MenuItem, MenuOptions, MenuValue } from './items.js';
import { findMenuButton } from './menu-button.js';
import { OpenMenu, type MenuFamily } from './open-menu.js';
import { menuOptionNames, readMenu } from './read-menu.js';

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

/**
 * Shows a menu beside whatever opened it, and leaves the page usable. Resolves with the chosen value, or with `null`
 * if the user dismissed the menu.
 *
 * @example
 * const action = await menuAsync(['Rename', { label: 'Move to', choices: ['Inbox', 'Archive'] }]);
 */
export function menuAsync<const I extends MenuItem>(
  items: readonly I[],
  options?: MenuOptions<NoInfer<MenuValue<I>>>,
): Promise<MenuValue<I> | null>;
export async function menuAsync(items: readonly MenuItem[], given?: MenuOptions): Promise<unknown> {
  let rows = readMenu(items);
  const names = menuOptionNames();
  checkOptions('menuAsync', given, names);
  const { classes, controller, ...options } = definedIn(pickOptions<MenuOptions>({ ...given }, names));
  checkClasses(classes);
  if (!hasDocument()) throw noDocument();

  const anchor = readSetting('anchor', options.anchor) ?? 'opener';
  const { opener } = userInput;
  const anchorElement = findAnchorElement(anchor, rootElement(), opener);
  const origin = anchorElement ?? opener ?? rootElement();
  const sheet = readSetting('sheet', options.sheet ?? popupDefaults.merged().sheet?.());
  let menu: OpenMenu | undefined;

  let answer: MenuFamily['answer'] | undefined;

  const connect = (showing: Controlled, untilDismissed: AbortSignal) => {
    const update = (changes: object) => {
      const allowed: MenuOptions & { choices?: unknown } = checkUpdate(changes, [...names, 'choices']);
      const { choices, classes: newClasses, ...rest } = allowed;
      if (choices !== undefined) rows = readMenu(choices);
      family.classes = newClasses ?? family.classes;
      if (choices !== undefined || newClasses) menu?.draw(rows);
      showing.update(rest);
    };
    answer = (value) => showing.dismiss(value);
    return attachController(controller, overrideControls(showing, { update }), untilDismissed);
  };
  const family: MenuFamily = {
    isSheet: hasFeature('drawer') && isSheet({ sheet }),
    dir: isRightToLeft(origin) ? 'rtl' : 'ltr',
    isOnDarkPage: needsDarkScheme(rootElement(), origin),
    backWord: wordsFor(backWords, origin).back,
    classes,
    options: { ...menuOptions, ...pickOptions(options, ['className', 'color', 'borderColor']) },
    answer: (value) => answer?.(value),
  };
  const render = (context: PopupContext): undefined => {
    const button = findMenuButton(anchorElement, opener);
    const source = button ?? anchorElement ?? opener;
    menu = new OpenMenu(context, family, { rows, label: options.label, source, button, start: 'first item' });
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
