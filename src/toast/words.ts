import { localeOf } from '../shared/words/messages.js';

/** The name of the landmark that holds the toasts, by language. Model-written, and not reviewed by speakers. */
const regionWords: Record<string, string> = {
  en: 'Notifications',
  ar: 'الإشعارات',
  cs: 'Oznámení',
  da: 'Notifikationer',
  de: 'Benachrichtigungen',
  el: 'Ειδοποιήσεις',
  es: 'Notificaciones',
  fa: 'اعلان‌ها',
  fi: 'Ilmoitukset',
  fr: 'Notifications',
  he: 'התראות',
  hi: 'सूचनाएँ',
  id: 'Notifikasi',
  it: 'Notifiche',
  ja: '通知',
  ko: '알림',
  nb: 'Varsler',
  nl: 'Meldingen',
  pl: 'Powiadomienia',
  pt: 'Notificações',
  ru: 'Уведомления',
  sv: 'Aviseringar',
  th: 'การแจ้งเตือน',
  tr: 'Bildirimler',
  uk: 'Сповіщення',
  vi: 'Thông báo',
  zh: '通知',
  'zh-hant': '通知',
};

/** The name of the toasts' landmark, in the `lang` nearest to a node. */
export function notificationsWordFor(node: Node): string {
  const { language, custom } = localeOf(node);
  return custom.notifications ?? regionWords[language] ?? 'Notifications';
}
