import { supports } from './supports.js';

/** CSS lengths, `auto` or `full`. */
type Size = [width: string, height: string];

function readLength(value: string | number): string | undefined {
  const text = String(value).trim();
  if (/^(auto|full|)$/i.test(text)) return text.toLowerCase() || 'auto';
  const length = isNaN(+text) ? text : `${+text}px`;
  return supports('width', length) ? length : undefined;
}

/** Splits at the separators that people type, but not inside a CSS function. */
function split(text: string): string[] {
  let depth = 0;
  return text
    .normalize('NFKC')
    .replace(/(\d)\s+(?=px|r?em|%|v[wh])/gi, '$1')
    .replace(/[()\s,×*]|(?<=[\d%)\s]|px|em|v[wh]|auto|full)x/gi, (mark) => {
      if (mark === '(') depth++;
      else if (mark === ')') depth--;
      else if (!depth) return '\0';
      return mark;
    })
    .split('\0')
    .filter(Boolean);
}

/** Reads a size in any of its forms. One length is the width, except that `full` alone is the whole screen. */
export function readSize(value: unknown): Size | undefined {
  const { width, height } = Object(value) as { width?: string | number; height?: string | number };
  const given = typeof value === 'object' ? [width ?? '', height ?? ''] : split(`${value as number}`);
  const lengths = given.map(readLength);
  const [first, second = first === 'full' ? first : 'auto'] = lengths;
  const isSound = lengths.length <= 2 && lengths.every(Boolean) && given.join('');
  return isSound && first ? [first, second] : undefined;
}
