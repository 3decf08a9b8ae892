import { spokenTextOf } from '../platform/dom/spoken-text.js';

/** Letters typed further apart than this, in ms, start a new search. */
const typingPause = 700;

/** Removes accents, so that "e" finds "École". */
function withoutAccents(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '');
}

/** The text of a button, or of the label around a checkbox, in lower case and without any text in its icon. */
function labelOf(control: HTMLElement): string {
  return spokenTextOf(control.closest('label') ?? control)
    .normalize()
    .toLowerCase();
}

function isShortcut({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  // AltGr, which Windows reports as Control with Alt, types letters. So does Option on a Mac.
  const typesLetter = altKey && (ctrlKey || /^[^ -~]$/.test(key));
  return metaKey || ((ctrlKey || altKey) && !typesLetter);
}

/**
 * Returns a `keydown` handler that moves focus among buttons or labelled checkboxes. It supports the arrow keys, Home,
 * End, Page Up, Page Down and type-ahead. For a list that changes, give a function that returns it.
 */
export function createListKeyHandler(list: HTMLElement[] | (() => HTMLElement[])): (event: KeyboardEvent) => void {
  let typed = '';
  let typedAt = 0;

  const search = (buttons: HTMLElement[], key: string, from: number): number => {
    const letter = key.toLowerCase();
    typed += letter;
    // Repeating one letter cycles through its matches. A longer search can also match the current item.
    const isCycling = typed.replaceAll(letter, '') === '';
    const wanted = isCycling ? letter : typed;
    const start = isCycling ? from + 1 : from;
    const findBy = (simplify: (text: string) => string) => {
      const isMatch = (button: HTMLElement) => simplify(labelOf(button)).startsWith(simplify(wanted));
      const ahead = buttons.findIndex((button, index) => index >= start && isMatch(button));
      return ahead >= 0 ? ahead : buttons.findIndex(isMatch);
    };
    // Someone who types an accent means it, so it is only ignored if no label has it.
    const exact = wanted === withoutAccents(wanted) ? -1 : findBy((text) => text);
    return exact >= 0 ? exact : findBy(withoutAccents);
  };

  return (event) => {
    if (isShortcut(event)) return;
    const buttons = Array.isArray(list) ? list : list();
    const path = event.composedPath();
    const from = buttons.findIndex((button) => path.includes(button));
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
    if (event.key.length === 1 && (typed || event.key !== ' ')) to = search(buttons, event.key, from);
    typedAt = event.timeStamp;
    if (to === undefined) return;
    event.preventDefault();
    buttons[to]?.focus();
  };
}
