import { html, nothing, render, type TemplateResult } from 'lit';
import { isTemplateResult } from 'lit/directive-helpers.js';
import { anchorElementOf } from '../behaviours/position/anchor.js';
import { adoptStyles } from '../dom/adopt-styles.js';
import { activeElement } from '../dom/focus.js';
import { isNode, isTag } from '../dom/nodes.js';
import { closestPopup } from '../elements/closest-popup.js';
import { standsElsewhere } from '../model/errors.js';
import { languageOf, messagesFor } from '../model/messages.js';
import type { Words } from '../model/words.js';
import type { FrameOptions, PopupMessage } from './options.js';
import { presetStyles } from './styles.js';
import { textOf } from './text.js';

/** Rich content as it can be rendered, or `undefined` for what is text. */
function richContentOf(content: unknown): Node | TemplateResult | undefined {
  if (!isNode(content)) return isTemplateResult(content) ? (content as TemplateResult) : undefined;
  if (isTag(content, 'template')) return document.importNode(content.content, true);
  // The node may still be in the popup that showed it last, if that is fading.
  if (!content.parentNode || closestPopup(content)?.state === 'closing') return content;
  throw standsElsewhere(content, 'Give a clone, or text.');
}

let frames = 0;

/** What the ready-made popups share: a title, an image and a message, their words and their styles. */
export class Frame {
  /** Unique in the page, as a prefix for the ids that tie labels to controls. */
  readonly id = `popup-${++frames}-${Math.random().toString(36).slice(2, 6)}`;
  /** The `lang` of the part of the page that asks. */
  readonly language: string;
  readonly words: Words;
  readonly title: unknown;
  readonly image: unknown;
  readonly message: unknown;
  readonly #container: HTMLElement;
  readonly #given: unknown[];
  readonly #hasLabel: boolean;
  readonly #dropStyles: () => void;

  constructor(
    container: HTMLElement,
    message: PopupMessage | undefined,
    options: Omit<FrameOptions<never>, 'beforeDismiss'>,
  ) {
    const { title, image, anchor, label } = options;
    this.#hasLabel = Boolean(label);
    this.#container = container;
    this.#given = [title, image, message];
    // The popup itself stands in the host, far from the part of the page that asks.
    const asker = anchorElementOf(anchor, container) ?? activeElement() ?? container;
    this.language = languageOf(asker);
    this.words = messagesFor(asker);

    const heading = richContentOf(title) ?? textOf(title);
    this.title = heading
      ? html`<h2 slot="header" class="popup-title" id="${this.id}-title" dir="auto">${heading}</h2>`
      : nothing;

    const picture = richContentOf(image);
    if (picture) this.image = html`<div class="popup-image">${picture}</div>`;
    else this.image = image ? html`<img class="popup-image" alt="" src=${image} />` : nothing;

    const rich = richContentOf(message);
    const id = `${this.id}-message`;
    const text = rich ? '' : textOf(message);
    if (rich) this.message = html`<div class="popup-message" id=${id}>${rich}</div>`;
    else this.message = text ? html`<p class="popup-message" id=${id} dir="auto">${text}</p>` : nothing;

    this.#dropStyles = adoptStyles(container.getRootNode() as Document | ShadowRoot, presetStyles.cssText);
  }

  /** The id of the text that says what the popup is about, if there is one. */
  get captionId(): string | undefined {
    if (this.message !== nothing) return `${this.id}-message`;
    return this.title === nothing ? undefined : `${this.id}-title`;
  }

  /**
   * Has the text with this id announced with the popup, once and in full: as its description if something else names
   * it, and otherwise as its name. Call it when the text has been drawn.
   */
  announce(id: string): void {
    const isNamed = this.#hasLabel || this.#container.querySelector('h1,h2,h3,h4,h5,h6,[role=heading]') !== null;
    this.#container.setAttribute(isNamed ? 'aria-describedby' : 'aria-labelledby', id);
  }

  /** Gives the user's nodes back, and takes the styles away. */
  readonly cleanUp = (): void => {
    for (const node of this.#given) {
      if (isNode(node) && this.#container.contains(node)) node.parentNode?.removeChild(node);
    }
    // Until the fields have left the form, one named "remove" or "nextSibling" hides what Lit needs to take it away.
    this.#container.querySelector('.popup-parts')?.remove();
    render(nothing, this.#container);
    this.#dropStyles();
  };
}
