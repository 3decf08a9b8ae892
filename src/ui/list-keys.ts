import { matches } from '../platform/dom/nodes.js';

/** Letters typed further apart than this, in ms, start a new search. */
const typingPause = 700;

/** Ignores case and accents, so that "e" finds "École". */
function normalize(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The text of a button, or of the label around a checkbox, without any text in its icon. */
function labelOf(control: HTMLElement): string {
  const parts = [...(control.closest('label') ?? control).childNodes].filter(
    (node) => !matches(node, '[aria-hidden=true]'),
  );
  return parts
    .map((node) => (node.nodeType === node.COMMENT_NODE ? '' : node.textContent))
    .join('')
    .trim();
}

/**
 * Returns a `keydown` handler that moves focus among buttons or labelled checkboxes. It supports the arrow keys, Home,
 * End, Page Up, Page Down and type-ahead.
 */
export function createListKeyHandler(buttons: HTMLElement[]): (event: KeyboardEvent) => void {
  let typed = '';
  let typedAt = 0;

  const search = (key: string, from: number): number => {
    typed += normalize(key);
    // Repeating one letter cycles through its matches. A longer search can also match the current item.
    const isCycling = typed.replaceAll(normalize(key), '') === '';
    const wanted = isCycling ? normalize(key) : typed;
    const isMatch = (button: HTMLElement) => normalize(labelOf(button)).startsWith(wanted);
    const start = isCycling ? from + 1 : from;
    const ahead = buttons.findIndex((button, index) => index >= start && isMatch(button));
    return ahead >= 0 ? ahead : buttons.findIndex(isMatch);
  };

  return (event) => {
    const isAltGraph = event.ctrlKey && event.altKey; // AltGr types letters, so it is not a shortcut.
    if (event.metaKey || ((event.ctrlKey || event.altKey) && !isAltGraph)) return;
    const from = buttons.findIndex((button) => button === event.target);
    const last = buttons.length - 1;
    let to = {
      ArrowDown: from < last ? from + 1 : 0,
      ArrowUp: from > 0 ? from - 1 : last,
      PageDown: Math.min(from + 10, last),
      PageUp: Math.max(from - 10, 0),
      Home: 0,
      End: last,
    }[event.key];

    if (to !== undefined || event.timeStamp - typedAt > typingPause) typed = '';
    // Space activates the item, unless it is typed in the middle of a search.
    if (event.key.length === 1 && (typed || event.key !== ' ')) to = search(event.key, from);
    typedAt = event.timeStamp;
    if (to === undefined) return;
    event.preventDefault();
    buttons[to]?.focus();
  };
}
