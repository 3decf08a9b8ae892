import { loadingWords } from '../shared/words/loading-words.js';
import { translate, type Translations } from '../shared/words/messages.js';

export type CommonWord = 'affirmative' | 'negative' | 'loading' | 'invalid';

/** The strings that dialogs and tasks share. The translations are model-written, and not reviewed by speakers. */
export const commonWords: Translations<Exclude<CommonWord, 'loading'>> = {
  en: { affirmative: 'OK', negative: 'Cancel', invalid: 'Check this value.' },
  ar: { affirmative: 'حسنًا', negative: 'إلغاء', invalid: 'تحقق من هذه القيمة.' },
  cs: { affirmative: 'OK', negative: 'Zrušit', invalid: 'Zkontrolujte tuto hodnotu.' },
  da: { affirmative: 'OK', negative: 'Annuller', invalid: 'Kontrollér denne værdi.' },
  de: { affirmative: 'OK', negative: 'Abbrechen', invalid: 'Bitte prüfen Sie diesen Wert.' },
  el: { affirmative: 'ΟΚ', negative: 'Ακύρωση', invalid: 'Ελέγξτε αυτήν την τιμή.' },
  es: { affirmative: 'Aceptar', negative: 'Cancelar', invalid: 'Revisa este valor.' },
  fa: { affirmative: 'تأیید', negative: 'لغو', invalid: 'این مقدار را بررسی کنید.' },
  fi: { affirmative: 'OK', negative: 'Peruuta', invalid: 'Tarkista tämä arvo.' },
  fr: { affirmative: 'OK', negative: 'Annuler', invalid: 'Vérifiez cette valeur.' },
  he: { affirmative: 'אישור', negative: 'ביטול', invalid: 'יש לבדוק את הערך הזה.' },
  hi: { affirmative: 'ठीक है', negative: 'रद्द करें', invalid: 'इस मान की जाँच करें।' },
  id: { affirmative: 'Oke', negative: 'Batal', invalid: 'Periksa nilai ini.' },
  it: { affirmative: 'OK', negative: 'Annulla', invalid: 'Controlla questo valore.' },
  ja: { affirmative: 'OK', negative: 'キャンセル', invalid: 'この値を確認してください。' },
  ko: { affirmative: '확인', negative: '취소', invalid: '이 값을 확인하세요.' },
  nb: { affirmative: 'OK', negative: 'Avbryt', invalid: 'Kontroller denne verdien.' },
  nl: { affirmative: 'OK', negative: 'Annuleren', invalid: 'Controleer deze waarde.' },
  pl: { affirmative: 'OK', negative: 'Anuluj', invalid: 'Sprawdź tę wartość.' },
  pt: { affirmative: 'OK', negative: 'Cancelar', invalid: 'Verifique este valor.' },
  ru: { affirmative: 'ОК', negative: 'Отмена', invalid: 'Проверьте это значение.' },
  sv: { affirmative: 'OK', negative: 'Avbryt', invalid: 'Kontrollera det här värdet.' },
  th: { affirmative: 'ตกลง', negative: 'ยกเลิก', invalid: 'โปรดตรวจสอบค่านี้' },
  tr: { affirmative: 'Tamam', negative: 'İptal', invalid: 'Bu değeri kontrol edin.' },
  uk: { affirmative: 'Гаразд', negative: 'Скасувати', invalid: 'Перевірте це значення.' },
  vi: { affirmative: 'OK', negative: 'Hủy', invalid: 'Hãy kiểm tra giá trị này.' },
  zh: { affirmative: '确定', negative: '取消', invalid: '请检查此值。' },
  'zh-hant': { affirmative: '確定', negative: '取消', invalid: '請檢查此值。' },
};

/** The common strings in one language. */
export function commonWordsIn(language: string): Record<CommonWord, string> {
  return { ...translate(commonWords, language), ...translate(loadingWords, language) };
}
