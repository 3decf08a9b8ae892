import { anchorElementOf } from '../behaviours/position/anchor.js';
import { isRightToLeft } from '../behaviours/position/placement.js';
import { addAttribute, removeAddedAttribute } from '../dom/added-attributes.js';
import { hasDocument } from '../dom/document.js';
import { onAbort } from '../dom/lifetime.js';
import { matches } from '../dom/nodes.js';
import { unmasked } from '../dom/unmasked.js';
import { pageHost } from '../host/page-host.js';
import { checkOptions, checkUpdate, definedIn, pickOptions } from '../model/check-options.js';
import { attachController } from '../model/control.js';
import { currentDefaults } from '../model/defaults.js';
import { noDocument } from '../model/errors.js';
import { messagesFor } from '../model/messages.js';
import { menuOptionNames, readMenu } from '../model/read-menu.js';
import { isSheet, readSetting } from '../model/settings.js';
import { checkClasses } from '../presets/classes.js';
import { needsDarkScheme } from '../presets/follow-dark-page.js';
import { relayTo } from '../presets/relay.js';
import type { PopupContext } from '../show/content.js';
import { showPopupAsync } from '../show/show-popup.js';
import type { MenuItem, MenuOptions, MenuValue } from './items.js';
import { OpenMenu, type MenuFamily } from './open-menu.js';

/** How much of the opener's text serves as the menu's name, in characters. */
const longestName = 80;

/** What makes a popup a menu. Spelling the rest out keeps off the defaults that are meant for dialogs. */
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

function nameOf(element: HTMLElement | undefined): string | undefined {
  const text = element && (element.getAttribute('aria-label') ?? element.textContent);
  const name = text?.trim().slice(0, longestName).replace(/\s+/g, ' ');
  return name === '' ? undefined : name;
}

/** Tells assistive technology that a button's menu is open, unless the page does so itself. */
function markExpanded(button: HTMLElement | undefined, signal: AbortSignal): void {
  if (!button || !matches(button, ':is(button,[role=button]):not([aria-expanded])')) return;
  addAttribute(button, 'aria-expanded', 'true');
  onAbort(signal, () => removeAddedAttribute(button, 'aria-expanded'));
}

/**
 * Shows a menu beside whatever opened it, and leaves the page usable. Gives the chosen value, or `null` if the user
 * backed out.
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
  const { opener } = pageHost.input;
  const anchorElement = anchorElementOf(anchor, unmasked(document).documentElement, opener);
  const asker = anchorElement ?? opener ?? unmasked(document).documentElement;
  const label = options.label ?? nameOf(anchorElement ?? opener);
  const sheet = readSetting('sheet', options.sheet ?? currentDefaults().settings.sheet);
  let menu: OpenMenu | undefined;

  const relay = relayTo((showing, pending) => {
    const update = (changes: object) => {
      const allowed: MenuOptions & { choices?: unknown } = checkUpdate(changes, [...names, 'choices']);
      const { choices, classes: newClasses, ...rest } = allowed;
      if (choices !== undefined) rows = readMenu(choices);
      family.classes = newClasses ?? family.classes;
      if (choices !== undefined || newClasses) menu?.draw(rows);
      showing.update(rest);
    };
    const target = {
      get element() {
        return showing.element;
      },
      dismiss: (result: unknown) => showing.dismiss(result),
      update,
    };
    return attachController(controller, target, pending);
  });
  const family: MenuFamily = {
    isSheet: isSheet({ sheet }),
    dir: isRightToLeft(asker) ? 'rtl' : 'ltr',
    isOnDarkPage: needsDarkScheme(unmasked(document).documentElement, asker),
    backWord: messagesFor(asker).back,
    classes,
    options: { ...menuOptions, ...pickOptions(options, ['className', 'color', 'borderColor']) },
    answer: (value) => relay.dismiss(value),
  };
  const fill = (context: PopupContext<never>) => {
    menu = new OpenMenu(context, family, { rows, label, start: 'first item' });
    if (anchorElement === opener) markExpanded(opener, context.signal);
  };

  const { result = null } = await showPopupAsync(fill, {
    ...menuOptions,
    // With nothing to stand by, as when a timer asks, it is centred.
    placement: 'bottom-start',
    offset: anchorElement ? 4 : 2,
    ...options,
    anchor,
    label,
    sheet,
    controller: relay,
  });
  return result;
}
