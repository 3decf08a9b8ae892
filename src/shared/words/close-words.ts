/**
 * The name of a close button, by language. Any popup may have one, so these stand apart from the other words, which only
 * the ready-made popups need. Model-written, and not reviewed by speakers.
 */
export const closeWords: Record<string, string> = {
  en: 'Close',
  ar: 'إغلاق',
  cs: 'Zavřít',
  da: 'Luk',
  de: 'Schließen',
  el: 'Κλείσιμο',
  es: 'Cerrar',
  fa: 'بستن',
  fi: 'Sulje',
  fr: 'Fermer',
  he: 'סגירה',
  hi: 'बंद करें',
  id: 'Tutup',
  it: 'Chiudi',
  ja: '閉じる',
  ko: '닫기',
  nb: 'Lukk',
  nl: 'Sluiten',
  pl: 'Zamknij',
  pt: 'Fechar',
  ru: 'Закрыть',
  sv: 'Stäng',
  th: 'ปิด',
  tr: 'Kapat',
  uk: 'Закрити',
  vi: 'Đóng',
  zh: '关闭',
  'zh-hant': '關閉',
};
