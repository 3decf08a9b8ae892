/** A name with more than this fraction of its letters changed is a different word, not a typo. */
const maxChangedFraction = 0.4;

/** How many letters must be added, dropped or replaced to turn one word into another. */
function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let line = 0; line < from.length; line++) {
    const row = [line + 1];
    for (let column = 0; column < to.length; column++) {
      const replaced = (above[column] ?? 0) + (from[line] === to[column] ? 0 : 1);
      row.push(Math.min(replaced, (above[column + 1] ?? 0) + 1, (row[column] ?? 0) + 1));
    }
    above = row;
  }
  return above[to.length] ?? 0;
}

/** The one of `names` that `typed` is most likely a typo for, if any is close. */
export function nearestName(typed: string, names: readonly string[]): string | undefined {
  const changeTo = (name: string) =>
    editDistance(typed.toLowerCase(), name.toLowerCase()) / Math.max(typed.length, name.length);
  return names.filter((name) => changeTo(name) <= maxChangedFraction).sort((a, b) => changeTo(a) - changeTo(b))[0];
}
