// Matches typed words against labels, ignoring case and accents.

const plainAscii = /^[ -~\n]*$/;
/**
 * Accents, and the optional vowel marks of Hebrew and Arabic. The marks of other scripts, such as Hindi's vowel signs,
 * spell a different word and are kept.
 */
const optionalMarks = /[\p{Script=Inherited}\p{Script=Hebrew}\p{Script=Arabic}](?<=\p{Mn})(?<![\u3099\u309a])/gu;

/** What people type for letters and signs that Unicode does not decompose. */
const plainForms: Record<string, string> = {
  æ: 'ae',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ø: 'o',
  œ: 'oe',
  ß: 'ss',
  þ: 'th',
  ς: 'σ',
  '‘': "'",
  '’': "'",
};
const otherForms = new RegExp(`[${Object.keys(plainForms).join('')}]`, 'g');

/** Converts text to lower case with no accents. */
export function foldText(text: string): string {
  if (plainAscii.test(text)) return text.toLowerCase();
  const unmarked = text.normalize('NFKD').replace(optionalMarks, '').toLowerCase();
  return unmarked.replace(otherForms, (form) => plainForms[form] ?? form);
}

/** Returns a test of whether a folded text has every word of the query, in any order. */
export function createQueryTest(query: string): (folded: string) => boolean {
  const words = foldText(query).split(/\s+/);
  return (folded) => words.every((word) => folded.includes(word));
}
