/** ARIA's names for the modifier keys, by the ways in which menus write them. */
const modifiers: Partial<Record<string, string>> = {
  ctrl: 'Control',
  control: 'Control',
  '⌃': 'Control',
  alt: 'Alt',
  option: 'Alt',
  '⌥': 'Alt',
  shift: 'Shift',
  '⇧': 'Shift',
  meta: 'Meta',
  cmd: 'Meta',
  command: 'Meta',
  win: 'Meta',
  '⌘': 'Meta',
};

/** ARIA's names for other keys, where menus write them differently. */
const keys: Partial<Record<string, string>> = {
  '+': 'Plus',
  del: 'Delete',
  esc: 'Escape',
  return: 'Enter',
  '↵': 'Enter',
  '⌫': 'Backspace',
  '↑': 'ArrowUp',
  '↓': 'ArrowDown',
  '←': 'ArrowLeft',
  '→': 'ArrowRight',
};

const namedKey = /^(F\d\d?|Enter|Tab|Space|Backspace|Delete|Insert|Escape|Home|End|Page(Up|Down)|Arrow\w+)$/;

function keyNameOf(key: string): string | undefined {
  if (/^[\p{L}!-*,-~]$/u.test(key)) return key.toUpperCase();
  return namedKey.test(key) ? key : keys[key.toLowerCase()];
}

/**
 * Converts a shortcut as people write it, such as `Ctrl+C` or `⇧⌘S`, to a value for `aria-keyshortcuts`. Returns
 * `undefined` for anything else, such as a sequence of keys or a key's name in another language.
 */
export function ariaShortcutOf(shortcut: string): string | undefined {
  const parts = shortcut
    .trim()
    .replace(/([⌃⌥⇧⌘])\s*(\+(?=.))?/g, '$1+')
    .split(/\s*\+\s*(?=.)/);
  const key = keyNameOf(parts.pop() ?? '');
  const names = [...parts.map((part) => modifiers[part.toLowerCase()]), key];
  return names.every((name) => typeof name === 'string') ? names.join('+') : undefined;
}
