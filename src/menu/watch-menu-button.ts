import { lendAttribute } from '../platform/dom/added-attributes.js';
import { isElement, matches } from '../platform/dom/nodes.js';
import { listen } from '../platform/events/listen.js';
import { describe, PopupError } from '../shared/errors.js';

/** What the listener of `watchMenuButton` receives. These are options of `menuAsync`. */
export interface MenuButtonOptions {
  anchor: HTMLElement;
  initialFocus: 'first' | 'last';
}

/** The item at which a key on a menu button opens the menu, if it is a key that does. */
export function initialFocusFor(event: KeyboardEvent): 'first' | 'last' | undefined {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey) return undefined;
  if (event.key === 'ArrowUp') return 'last';
  return event.key === 'ArrowDown' ? 'first' : undefined;
}

/**
 * Makes a button a menu button. It gets `aria-haspopup`, and `listener` is called for a click, for Down, and for Up,
 * which starts at the last item. Returns a function that undoes this.
 *
 * @example
 * watchMenuButton(button, async (options) => console.log(await menuAsync(['Rename', 'Delete'], options)));
 */
export function watchMenuButton(button: HTMLElement, listener: (options: MenuButtonOptions) => unknown): () => void {
  if (!isElement(button)) {
    throw new PopupError('bad-source', `watchMenuButton cannot watch ${describe(button)}. Give a button element.`);
  }
  if (typeof listener !== 'function') {
    throw new PopupError('bad-source', `watchMenuButton cannot call ${describe(listener)}. Give a function.`);
  }
  const watching = new AbortController();
  const { signal } = watching;
  const open = (event: Event, initialFocus: MenuButtonOptions['initialFocus'] | undefined) => {
    if (!initialFocus || matches(button, ':disabled,[aria-disabled=true]')) return;
    event.preventDefault(); // A button in a form would submit it, and an arrow key would scroll the page.
    listener({ anchor: button, initialFocus });
  };
  lendAttribute(button, 'aria-haspopup', 'menu', signal);
  listen(button, 'click', (event) => open(event, 'first'), signal);
  listen(button, 'keydown', (event) => open(event, initialFocusFor(event)), signal);
  return () => watching.abort();
}
