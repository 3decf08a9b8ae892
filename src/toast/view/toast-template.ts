import { html, nothing } from 'lit/html.js';
import { bodyElement } from '../../platform/document.js';
import { closeWords } from '../../shared/words/close-words.js';
import { wordsFor } from '../../shared/words/messages.js';
import { renderButton } from '../../ui/buttons.js';
import { classFor } from '../../ui/classes.js';
import type { ParsedButton } from '../../ui/read-buttons.js';
import type { ToastContent } from '../content.js';
import type { ContentHost } from './mounted-content.js';

/** The button whose action is running, or the error that the action threw. */
export interface ActionState {
  pressed?: ParsedButton;
  error?: string;
}

/** What a toast's controls do. */
export interface ToastCallbacks extends ContentHost {
  abort: (error: unknown) => void;
  press: (button: ParsedButton) => void;
}

/** Text is bound with `.textContent`, because page translation replaces the text nodes that Lit refers to. */
function renderPart(part: string | object, className: string): unknown {
  if (typeof part !== 'string') return html`<div class=${className}>${part}</div>`;
  return part ? html`<div class="${className} popup-toast-plain" dir="auto" .textContent=${part}></div>` : nothing;
}

/** Renders the text that screen readers announce. */
export function renderToastText(
  { title, message, request: { classes } }: ToastContent,
  { error = '' }: ActionState,
): unknown {
  return [
    renderPart(title, classFor(classes, 'title', 'popup-toast-title')),
    renderPart(message, classFor(classes, 'message', 'popup-toast-message')),
    renderPart(error, classFor(classes, 'error', 'popup-toast-error')),
  ];
}

function renderBadge({ icon, request: { progress, icon: name } }: ToastContent, textId: string): unknown {
  if (progress) {
    const percent = progress.fraction === undefined ? undefined : Math.round(progress.fraction * 100);
    return html`<svg
      class="popup-toast-progress"
      role="progressbar"
      aria-labelledby=${textId}
      aria-valuenow=${percent ?? nothing}
      viewBox="0 0 24 24"
    >
      <circle cx="12" cy="12" r="9.25" opacity="0.2" />
      <circle cx="12" cy="12" r="9.25" pathLength="100" stroke-dasharray="${percent ?? 28} 100" />
    </svg>`;
  }
  if (icon === nothing) return nothing;
  const tone = typeof name === 'string' ? name : nothing;
  return html`<div class="popup-toast-icon" data-tone=${tone} aria-hidden="true">${icon}</div>`;
}

/** Renders a toast's icon and buttons around `textContainer`, which holds its text. */
export function renderToast(
  content: ToastContent,
  textContainer: HTMLElement,
  action: ActionState,
  callbacks: ToastCallbacks,
): unknown {
  const buttons = content.buttons.map((button, key) => ({ ...button, key, press: () => callbacks.press(button) }));
  const pressed = buttons.find(({ value }) => action.pressed && value === action.pressed.value);
  const row = { classes: content.request.classes, isBusy: action.pressed !== undefined, pressed };
  const buttonRow = html`<div class="popup-buttons">${buttons.map((button) => renderButton(button, row))}</div>`;
  const close = html`<button
    type="button"
    class="popup-toast-close"
    aria-label=${wordsFor(closeWords, bodyElement()).close}
    @click=${() => callbacks.end('dismiss')}
  >
    <svg viewBox="0 0 20 20" aria-hidden="true"><path d="m5 5 10 10m0-10L5 15" /></svg>
  </button>`;
  return html`${renderBadge(content, textContainer.id)}
    <div class="popup-toast-main">${textContainer}${buttons.length > 0 ? buttonRow : nothing}</div>
    ${content.hasCloseButton ? close : nothing}`;
}
