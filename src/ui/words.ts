import type { Translations } from '../shared/words/messages.js';

export type CommonWord = 'affirmative' | 'negative' | 'loading' | 'invalid';

/** The strings that dialogs and tasks share. The translations are model-written, and not reviewed by speakers. */
export const commonWords: Translations<CommonWord> = {
  en: { affirmative: 'OK', negative: 'Cancel', loading: 'Loading…', invalid: 'Check this value.' },
  ar: { affirmative: 'حسنًا', negative: 'إلغاء', loading: 'جارٍ التحميل…', invalid: 'تحقق من هذه القيمة.' },
  cs: { affirmative: 'OK', negative: 'Zrušit', loading: 'Načítání…', invalid: 'Zkontrolujte tuto hodnotu.' },
  da: { affirmative: 'OK', negative: 'Annuller', loading: 'Indlæser…', invalid: 'Kontrollér denne værdi.' },
  de: { affirmative: 'OK', negative: 'Abbrechen', loading: 'Wird geladen…', invalid: 'Bitte prüfen Sie diesen Wert.' },
  el: { affirmative: 'ΟΚ', negative: 'Ακύρωση', loading: 'Φόρτωση…', invalid: 'Ελέγξτε αυτήν την τιμή.' },
  es: { affirmative: 'Aceptar', negative: 'Cancelar', loading: 'Cargando…', invalid: 'Revisa este valor.' },
  fa: { affirmative: 'تأیید', negative: 'لغو', loading: 'در حال بارگیری…', invalid: 'این مقدار را بررسی کنید.' },
  fi: { affirmative: 'OK', negative: 'Peruuta', loading: 'Ladataan…', invalid: 'Tarkista tämä arvo.' },
  fr: { affirmative: 'OK', negative: 'Annuler', loading: 'Chargement…', invalid: 'Vérifiez cette valeur.' },
  he: { affirmative: 'אישור', negative: 'ביטול', loading: 'בטעינה…', invalid: 'יש לבדוק את הערך הזה.' },
  hi: { affirmative: 'ठीक है', negative: 'रद्द करें', loading: 'लोड हो रहा है…', invalid: 'इस मान की जाँच करें।' },
  id: { affirmative: 'Oke', negative: 'Batal', loading: 'Memuat…', invalid: 'Periksa nilai ini.' },
  it: { affirmative: 'OK', negative: 'Annulla', loading: 'Caricamento…', invalid: 'Controlla questo valore.' },
  ja: { affirmative: 'OK', negative: 'キャンセル', loading: '読み込み中…', invalid: 'この値を確認してください。' },
  ko: { affirmative: '확인', negative: '취소', loading: '로드 중…', invalid: '이 값을 확인하세요.' },
  nb: { affirmative: 'OK', negative: 'Avbryt', loading: 'Laster inn…', invalid: 'Kontroller denne verdien.' },
  nl: { affirmative: 'OK', negative: 'Annuleren', loading: 'Laden…', invalid: 'Controleer deze waarde.' },
  pl: { affirmative: 'OK', negative: 'Anuluj', loading: 'Wczytywanie…', invalid: 'Sprawdź tę wartość.' },
  pt: { affirmative: 'OK', negative: 'Cancelar', loading: 'Carregando…', invalid: 'Verifique este valor.' },
  ru: { affirmative: 'ОК', negative: 'Отмена', loading: 'Загрузка…', invalid: 'Проверьте это значение.' },
  sv: { affirmative: 'OK', negative: 'Avbryt', loading: 'Läser in…', invalid: 'Kontrollera det här värdet.' },
  th: { affirmative: 'ตกลง', negative: 'ยกเลิก', loading: 'กำลังโหลด…', invalid: 'โปรดตรวจสอบค่านี้' },
  tr: { affirmative: 'Tamam', negative: 'İptal', loading: 'Yükleniyor…', invalid: 'Bu değeri kontrol edin.' },
  uk: { affirmative: 'Гаразд', negative: 'Скасувати', loading: 'Завантаження…', invalid: 'Перевірте це значення.' },
  vi: { affirmative: 'OK', negative: 'Hủy', loading: 'Đang tải…', invalid: 'Hãy kiểm tra giá trị này.' },
  zh: { affirmative: '确定', negative: '取消', loading: '正在加载…', invalid: '请检查此值。' },
  'zh-hant': { affirmative: '確定', negative: '取消', loading: '載入中…', invalid: '請檢查此值。' },
};
