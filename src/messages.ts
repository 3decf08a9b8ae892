import { translations } from './translations.js';
import { ancestors } from './tree.js';

const names = ['affirmative', 'negative', 'close', 'back', 'loading', 'invalid'] as const;

/** The built-in words. */
export interface PopupMessages {
  /** The button that confirms. */
  affirmative: string;
  /** The button that backs out. */
  negative: string;
  /** A page's close button, for screen readers. */
  close: string;
  /** A page's back button, for screen readers. */
  back: string;
  /** A loader's text. */
  loading: string;
  /** A field's error, when `validate` gives `false`. */
  invalid: string;
}

/** By language tag; the empty tag is for every language. */
const overrides = new Map<string, Partial<PopupMessages>>();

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
}

/** @internal The words for the `lang` nearest to a node. `pt-BR` finds `pt`, and an unknown language English. */
export function messagesFor(node: Node): PopupMessages {
  const nearest = ancestors(node).find((element) => element.hasAttribute('lang')) ?? document.documentElement;
  const subtags = normalise(nearest.getAttribute('lang') ?? '').split('-');
  const tags = subtags.map((_, index) => subtags.slice(0, subtags.length - index).join('-'));
  const language = tags.find((tag) => Object.hasOwn(translations, tag)) ?? 'en';
  const words = translations[language]?.split('|');
  const custom = [...tags, language, ''].map((tag) => overrides.get(tag));
  const wordFor = (name: keyof PopupMessages, index: number) =>
    custom.find((set) => set?.[name])?.[name] ?? words?.[index];
  return Object.fromEntries(names.map((name, index) => [name, wordFor(name, index)])) as Record<
    keyof PopupMessages,
    string
  >;
}
