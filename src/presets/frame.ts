import { html, nothing, render } from 'lit';
import { anchorElementOf } from '../behaviours/position/anchor.js';
import { adoptStyles } from '../dom/adopt-styles.js';
import { activeElement } from '../dom/focus.js';
import { isNode } from '../dom/nodes.js';
import type { PopupClasses } from '../model/defaults.js';
import { languageOf, messagesFor } from '../model/messages.js';
import type { Words } from '../model/words.js';
import { classFor } from './classes.js';
import { fieldStyles } from './field-styles.js';
import type { FrameOptions, PopupMessage } from './options.js';
import { richContentOf } from './rich-content.js';
import { presetStyles } from './styles.js';
import { textOf } from './text.js';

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
  readonly #classes: PopupClasses | undefined;
  readonly #hasLabel: boolean;
  readonly #dropStyles: () => void;

  constructor(
    container: HTMLElement,
    message: PopupMessage | undefined,
    options: Omit<FrameOptions<never>, 'beforeDismiss'>,
  ) {
    const { title, image, anchor, label } = options;
    this.#hasLabel = Boolean(label);
    this.#classes = options.classes;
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

    this.#dropStyles = adoptStyles(
      container.getRootNode() as Document | ShadowRoot,
      presetStyles.cssText + fieldStyles.cssText,
    );
  }

  /** The id of the text that says what the popup is about, if there is one. */
  get captionId(): string | undefined {
    if (this.message !== nothing) return `${this.id}-message`;
    return this.title === nothing ? undefined : `${this.id}-title`;
  }

  /** The app's classes for a role, or else `ownClass`, which carries our look. */
  classFor(role: keyof PopupClasses, ownClass: string): string {
    return classFor(this.#classes, role, ownClass);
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
