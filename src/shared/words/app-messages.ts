import { pageWide } from '../page-wide.js';
import { onReset } from '../reset.js';
import type { PopupMessages } from './popup-messages.js';

/** The app's own messages, by language tag. The empty tag holds those for every language. */
export const appMessages = pageWide('messages', () => new Map<string, Partial<PopupMessages>>());

function forgetAppMessages(): void {
  appMessages.clear();
}

/** Gives a language tag in the form that the tables of translations use. */
export function normaliseTag(lang: string): string {
  return lang
    .trim()
    .toLowerCase()
    .replaceAll('_', '-')
    .replace(/^zh-(?=tw|hk|mo)/, 'zh-hant-')
    .replace(/^n[on]\b/, 'nb');
}

/**
 * Overrides built-in messages for one language or, if none is given, for all. A later call for the same language
 * replaces an earlier one, so `{}` brings the built-in messages back.
 */
export function setPopupMessages(messages: Partial<PopupMessages>, lang = ''): void {
  appMessages.set(normaliseTag(lang), messages);
  onReset(forgetAppMessages);
}
