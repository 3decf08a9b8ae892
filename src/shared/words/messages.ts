import { english, translations } from '../../fields/words.js';
import { matches } from '../../platform/dom/nodes.js';
import { ancestors } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { onReset } from '../reset.js';
import { closeWords } from './close-words.js';
import type { PopupMessages, Words } from './popup-messages.js';

/** By language tag; the empty tag is for every language. */
const overrides = new Map<string, Partial<PopupMessages>>();

function forgetOverrides(): void {
  overrides.clear();
}

function normalise(lang: string): string {
  return lang
    .trim()
    .toLowerCase()
    .replaceAll('_', '-')
    .replace(/^zh-(?=tw|hk|mo)/, 'zh-hant-')
    .replace(/^n[on]\b/, 'nb');
}

/**
 * Overrides built-in words for one language, or with none given for all. A later call for the same language takes the
 * place of an earlier one, so `{}` brings the built-in words back.
 */
export function setPopupMessages(messages: Partial<PopupMessages>, lang = ''): void {
  overrides.set(normalise(lang), messages);
  onReset(forgetOverrides);
}

/** The `lang` nearest to a node. */
export function languageOf(node: Node): string {
  const nearest = ancestors(node).find((element) => matches(element, '[lang]')) ?? unmasked(document).documentElement;
  return nearest.getAttribute('lang') ?? '';
}

/** The language that a node has words in, and the app's overrides for it. `pt-BR` finds `pt`, and an unknown one English. */
export function localeOf(node: Node): { language: string; custom: Partial<PopupMessages> } {
  const subtags = normalise(languageOf(node)).split('-');
  const narrowestFirst = subtags.map((_, index) => subtags.slice(0, subtags.length - index).join('-'));
  const language = narrowestFirst.find((tag) => Object.hasOwn(closeWords, tag)) ?? 'en';
  const widestFirst = ['', language, ...narrowestFirst.toReversed()];
  const given = widestFirst.flatMap((tag) => Object.entries(overrides.get(tag) ?? {}));
  return { language, custom: Object.fromEntries(given.filter(([, text]) => text)) };
}

/** The name of a close button, in the `lang` nearest to it. */
export function closeWordFor(node: Node): string {
  const { language, custom } = localeOf(node);
  return custom.close ?? closeWords[language] ?? 'Close';
}

/** The words for the `lang` nearest to a node. */
export function messagesFor(node: Node): Words {
  const { language, custom } = localeOf(node);
  return { ...(translations[language] ?? english), close: closeWordFor(node), ...custom };
}
