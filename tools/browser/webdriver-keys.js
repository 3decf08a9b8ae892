/** The WebDriver standard gives each named key a private-use code point. */
const codePoints = {
  Backspace: 0xe003,
  Tab: 0xe004,
  Enter: 0xe006,
  Shift: 0xe008,
  Control: 0xe009,
  Alt: 0xe00a,
  Escape: 0xe00c,
  Space: 0xe00d,
  PageUp: 0xe00e,
  PageDown: 0xe00f,
  End: 0xe010,
  Home: 0xe011,
  ArrowLeft: 0xe012,
  ArrowUp: 0xe013,
  ArrowRight: 0xe014,
  ArrowDown: 0xe015,
  Insert: 0xe016,
  Delete: 0xe017,
  Meta: 0xe03d,
  '\n': 0xe006,
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`F${index + 1}`, 0xe031 + index])),
};

/** What WebDriver calls a key, given its name or its character. */
export function keyValue(key) {
  if (Object.hasOwn(codePoints, key)) return String.fromCodePoint(codePoints[key]);
  if ([...key].length === 1) return key;
  throw new Error(`Unknown key "${key}".`);
}
