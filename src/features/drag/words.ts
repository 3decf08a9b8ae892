import { localeOf } from '../../shared/words/messages.js';

interface DragWords {
  move: string;
  resize: string;
}

const english: DragWords = { move: 'Move', resize: 'Resize' };

/** The names of the grips, by language. Model-written, and not reviewed by speakers. */
const dragWords: Record<string, DragWords> = {
  en: english,
  ar: { move: 'نقل', resize: 'تغيير الحجم' },
  cs: { move: 'Přesunout', resize: 'Změnit velikost' },
  da: { move: 'Flyt', resize: 'Tilpas størrelse' },
  de: { move: 'Verschieben', resize: 'Größe ändern' },
  el: { move: 'Μετακίνηση', resize: 'Αλλαγή μεγέθους' },
  es: { move: 'Mover', resize: 'Cambiar tamaño' },
  fa: { move: 'جابه‌جایی', resize: 'تغییر اندازه' },
  fi: { move: 'Siirrä', resize: 'Muuta kokoa' },
  fr: { move: 'Déplacer', resize: 'Redimensionner' },
  he: { move: 'הזזה', resize: 'שינוי גודל' },
  hi: { move: 'ले जाएँ', resize: 'आकार बदलें' },
  id: { move: 'Pindahkan', resize: 'Ubah ukuran' },
  it: { move: 'Sposta', resize: 'Ridimensiona' },
  ja: { move: '移動', resize: 'サイズ変更' },
  ko: { move: '이동', resize: '크기 조정' },
  nb: { move: 'Flytt', resize: 'Endre størrelse' },
  nl: { move: 'Verplaatsen', resize: 'Formaat wijzigen' },
  pl: { move: 'Przenieś', resize: 'Zmień rozmiar' },
  pt: { move: 'Mover', resize: 'Redimensionar' },
  ru: { move: 'Переместить', resize: 'Изменить размер' },
  sv: { move: 'Flytta', resize: 'Ändra storlek' },
  th: { move: 'ย้าย', resize: 'ปรับขนาด' },
  tr: { move: 'Taşı', resize: 'Yeniden boyutlandır' },
  uk: { move: 'Перемістити', resize: 'Змінити розмір' },
  vi: { move: 'Di chuyển', resize: 'Đổi kích thước' },
  zh: { move: '移动', resize: '调整大小' },
  'zh-hant': { move: '移動', resize: '調整大小' },
};

/** The names of the grips, in the `lang` nearest to a node. */
export function dragWordsFor(node: Node): DragWords {
  const { language, custom } = localeOf(node);
  return { ...(dragWords[language] ?? english), ...custom };
}
