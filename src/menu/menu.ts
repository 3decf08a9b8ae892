import { pageHost } from '../core/host/page-host.js';
import { showPopupAsync } from '../core/show-popup.js';
import { relayTo } from '../core/show-ready-made.js';
import { anchorElementOf } from '../features/anchor/find-anchor.js';
import { hasDocument } from '../platform/document.js';
import { addAttribute, removeAddedAttribute } from '../platform/dom/added-attributes.js';
import { matches } from '../platform/dom/nodes.js';
import { unmasked } from '../platform/dom/unmasked.js';
import { onAbort } from '../platform/lifetime.js';
import { attachController } from '../shared/attach-controller.js';
import { checkOptions, checkUpdate, definedIn, pickOptions } from '../shared/check-options.js';
import type { PopupContext } from '../shared/content.js';
import { currentDefaults } from '../shared/defaults.js';
import { noDocument } from '../shared/errors.js';
import { isRightToLeft } from '../shared/settings/placement.js';
import { isSheet, readSetting } from '../shared/settings/settings.js';
import { messagesFor } from '../shared/words/messages.js';
import { checkClasses } from '../ui/classes.js';
import { needsDarkScheme } from '../ui/follow-dark-page.js';
import type { MenuItem, MenuOptions, MenuValue } from './items.js';
import { OpenMenu, type MenuFamily } from './open-menu.js';
import { menuOptionNames, readMenu } from './read-menu.js';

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
