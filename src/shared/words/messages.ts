import { rootElement } from '../../platform/document.js';
import { matches } from '../../platform/dom/nodes.js';
import { ancestors } from '../../platform/dom/tree.js';
import { appMessages, normaliseTag } from './app-messages.js';
import type { PopupMessages } from './popup-messages.js';

/** Some of the built-in messages, in each language. Every feature that shows text has its own table. */
export type Translations<Name extends keyof PopupMessages> = {
  en: Record<Name, string>;
} & Partial<Record<string, Record<Name, string>>>;

/** The `lang` attribute that applies to a node. */
export function languageOf(node: Node): string {
  const nearest = ancestors(node).find((element) => matches(element, '[lang]')) ?? rootElement();
  return nearest.getAttribute('lang') ?? '';
}

/**
 * A table's messages in one language, with the app's own on top. `pt-BR` falls back to `pt`, and an unknown language to
 * English.
 */
export function translate<Name extends keyof PopupMessages>(
  table: Translations<Name>,
  lang: string,
): Record<Name, string> {
  const subtags = normaliseTag(lang).split('-');
  const mostSpecificFirst = subtags.map((_, index) => subtags.slice(0, subtags.length - index).join('-'));
  const builtIn = mostSpecificFirst.find((tag) => Object.hasOwn(table, tag)) ?? 'en';
  const own = ['', builtIn, ...mostSpecificFirst.toReversed()]
    .flatMap((tag) => Object.entries(appMessages.get(tag) ?? {}))
    .filter(([, text]) => text);
  return { ...(table[builtIn] ?? table.en), ...Object.fromEntries(own) };
}

/** A table's messages in the language of a node. */
export function wordsFor<Name extends keyof PopupMessages>(
  table: Translations<Name>,
  node: Node,
): Record<Name, string> {
  return translate(table, languageOf(node));
}

/** Replaces `{0}`, `{1}` and so on in a message with these values. */
export function fillIn(text: string, ...values: (string | number)[]): string {
  return text.replace(/\{(\d)\}/g, (placeholder, index: string) => String(values[Number(index)] ?? placeholder));
}
