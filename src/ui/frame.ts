import { html, nothing } from 'lit/html.js';
import { clearContent, detachFrom } from '../platform/dom/clear-content.js';
import { rootOf } from '../platform/dom/nodes.js';
import { setAttribute } from '../platform/dom/set-attribute.js';
import { activeElement } from '../platform/focus/active-element.js';

import { popupDefaults, type PopupClasses } from '../shared/defaults.js';
import { keepLightStyles } from '../shared/light-styles.js';
import type { PopupMessage } from '../shared/options.js';
import { spinnerStyles } from '../shared/spinner-styles.js';
import { textOf } from '../shared/text.js';
import { languageOf } from '../shared/words/messages.js';
import { checkClasses, classFor, hasAppClasses } from './classes.js';
import { extraFrameStyles } from './extra-styles.js';
import { followDarkPage } from './follow-dark-page.js';
import { frameStyles } from './frame-styles.js';
import { iconOf } from './icons.js';
import type { FrameOptions } from './options.js';
import { richContentOf } from './rich-content.js';
import { commonWordsIn, type CommonWord } from './words.js';

/** The options and the message that a frame renders. */
type FrameContent = Omit<FrameOptions<never>, 'beforeDismiss' | 'controller'> & { message?: PopupMessage };

const partNames = ['title', 'image', 'icon', 'message', 'footnote'] as const;
type PartName = (typeof partNames)[number];

/** Converts a part to something that Lit can render: text, rich content, or `''` for nothing. */
function readPart(name: PartName, given: unknown): string | object {
  if (name === 'icon') {
    const icon = iconOf(given, 'throw');
    return icon === nothing ? '' : icon;
  }
  if (name === 'image' && Object.prototype.toString.call(given) === '[object URL]') return String(given);
  return richContentOf(given) ?? (name === 'image' && !given ? '' : textOf(given));
}

let frames = 0;

/**
 * The parts that all ready-made popups share: an icon, a title, an image, a message and a footnote, along with the
 * translated strings and the styles. Text is bound with `.textContent`, because Lit keeps references to its text nodes,
 * and a browser that translates the page replaces them.
 */
export class Frame {
  /** Unique in the page, as a prefix for the ids that tie labels to controls. */
  readonly id = `popup-${++frames}-${Math.random().toString(36).slice(2, 6)}`;
  /** The `lang` of the part of the page that opened the popup. */
  readonly language: string;
  readonly strings: Record<CommonWord, string>;
  readonly #container: HTMLElement;
  readonly #updateColorScheme: (() => void) | undefined;
  readonly #untilCleanedUp = new AbortController();
  #given: FrameContent = {};
  #parts: Record<PartName, string | object> = { title: '', image: '', icon: '', message: '', footnote: '' };

  /** `origin` is the element that the popup points at, if any. */
  constructor(container: HTMLElement, content: FrameContent, origin: Element | undefined) {
    this.#container = container;
    // The popup is inside the host element, so it does not inherit from the part of the page that opened it.
    const opener = origin ?? activeElement() ?? container;
    this.language = languageOf(opener);
    this.strings = commonWordsIn(this.language);
    checkClasses(popupDefaults.merged().classes);
    this.update(content);
    const canBeDark = () => this.#isPlainText;
    this.#updateColorScheme = followDarkPage(container, { opener, canBeDark }, this.#untilCleanedUp.signal);

    this.addStyles(spinnerStyles + frameStyles);
    for (const styles of extraFrameStyles) this.addStyles(styles);
  }

  /** Adds CSS for the content. It stays in the page, so its rules must only match inside `[data-ready-made]`. */
  addStyles(styles: string): void {
    keepLightStyles(rootOf(this.#container), styles);
  }

  get classes(): PopupClasses | undefined {
    return this.#given.classes;
  }

  /** The icon and the title. */
  get header(): unknown {
    const { icon, title } = this.#parts;
    const tone = typeof this.#given.icon === 'string' ? this.#given.icon : nothing;
    const id = `${this.id}-title`;
    const className = this.classFor('title', 'popup-title');
    const heading =
      typeof title === 'string'
        ? html`<h2 slot="header" class="${className} popup-text" id=${id} dir="auto" .textContent=${title}></h2>`
        : html`<h2 slot="header" class=${className} id=${id} dir="auto">${title}</h2>`;
    const badge = html`<div slot="header" class="popup-icon" data-tone=${tone} aria-hidden="true">${icon}</div>`;
    return [icon ? badge : nothing, title ? heading : nothing];
  }

  get image(): unknown {
    const { image } = this.#parts;
    if (typeof image !== 'string') return html`<div class="popup-image">${image}</div>`;
    return image ? html`<img class="popup-image" alt="" src=${image} />` : nothing;
  }

  get message(): unknown {
    const { message } = this.#parts;
    const id = `${this.id}-message`;
    const className = this.classFor('message', 'popup-message');
    if (typeof message !== 'string') return html`<div class=${className} id=${id}>${message}</div>`;
    return message
      ? html`<p class="${className} popup-text" id=${id} dir="auto" .textContent=${message}></p>`
      : nothing;
  }

  get footnote(): unknown {
    const { footnote } = this.#parts;
    if (typeof footnote !== 'string') return html`<div slot="footer" class="popup-footnote">${footnote}</div>`;
    if (!footnote) return nothing;
    return html`<p slot="footer" class="popup-footnote popup-text" dir="auto" .textContent=${footnote}></p>`;
  }

  /** The id of the text that says what the popup is about, if there is one. */
  get captionId(): string | undefined {
    if (this.#parts.message) return `${this.id}-message`;
    return this.#parts.title ? `${this.id}-title` : undefined;
  }

  /** Returns the app's classes for a role, or else `ownClass`, which has the built-in styles. */
  classFor(role: keyof PopupClasses, ownClass: string): string {
    return classFor(this.classes, role, ownClass);
  }

  /** Stores changes for the next render. If one of them is invalid, this throws and nothing changes. */
  update(changes: FrameContent): void {
    const given = { ...this.#given, ...changes };
    const parts = { ...this.#parts };
    for (const name of partNames) if (given[name] !== this.#given[name]) parts[name] = readPart(name, given[name]);
    for (const name of partNames) if (parts[name] !== this.#parts[name]) detachFrom(this.#container, this.#parts[name]);
    this.#given = given;
    this.#parts = parts;

    const looks = [parts.icon && 'icon', hasAppClasses(given.classes) && 'classes'];
    this.#container.setAttribute('data-ready-made', looks.filter(Boolean).join(' '));
    this.#updateColorScheme?.();
  }

  get #isPlainText(): boolean {
    const { title, message, footnote } = this.#parts;
    return [title, message, footnote].every((part) => typeof part === 'string');
  }

  /**
   * Makes screen readers announce the element with this id once and in full when the popup opens. It becomes the
   * popup's description if the popup has another name, and otherwise its name. Call this after rendering.
   */
  announce(id: string | undefined): void {
    const container = this.#container;
    const { label } = this.#given;
    const isNamed = Boolean(label) || container.querySelector('h1,h2,h3,h4,h5,h6,[role=heading]') !== null;
    // By default the whole header would be the accessible name, including any text in the icon.
    const titleId = this.#parts.icon && this.#parts.title && !label ? `${this.id}-title` : undefined;
    // With `aria-labelledby`, axe would report the popup element, which has no role, as content outside the dialog.
    setAttribute(container, 'data-named-by', isNamed ? titleId : id);
    setAttribute(container, 'aria-describedby', isNamed ? id : undefined);
  }

  /** Detaches the caller's nodes so that they can be reused, and removes the content. */
  readonly cleanUp = (): void => {
    for (const part of Object.values(this.#parts)) detachFrom(this.#container, part);
    clearContent(this.#container);
    this.#untilCleanedUp.abort();
  };
}
