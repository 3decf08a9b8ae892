import { html, nothing } from 'lit/html.js';
import { bodyElement } from '../platform/document.js';
import type { DismissReason } from '../shared/outcome.js';
import { closeWords } from '../shared/words/close-words.js';
import { wordsFor } from '../shared/words/messages.js';
import { drawButtons } from '../ui/buttons.js';
import { classFor } from '../ui/classes.js';
import type { ReadButton } from '../ui/read-buttons.js';
import type { ToastContent } from './content.js';

/** Where a button's action stands. */
export interface ActionState {
  pressed?: ReadButton;
  error?: string;
}

/** What a toast's controls do. */
export interface ToastCallbacks {
  end: (reason: DismissReason) => void;
  press: (button: ReadButton) => void;
}

/** Text is set as `textContent`. Lit holds on to text nodes, and a browser that translates the page replaces those. */
function drawPart(part: string | object, className: string): unknown {
  if (typeof part !== 'string') return html`<div class=${className}>${part}</div>`;
  return part ? html`<div class="${className} popup-toast-plain" dir="auto" .textContent=${part}></div>` : nothing;
}

/** What is read out. */
export function drawToastText(
  { title, message, request: { classes } }: ToastContent,
  { error = '' }: ActionState,
): unknown {
  return [
    drawPart(title, classFor(classes, 'title', 'popup-toast-title')),
    drawPart(message, classFor(classes, 'message', 'popup-toast-message')),
    drawPart(error, classFor(classes, 'error', 'popup-toast-error')),
  ];
}

function drawBadge({ icon, request: { progress, icon: name } }: ToastContent, textId: string): unknown {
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

/** A toast's content, around `words`, which holds its text. */
export function drawToast(
  content: ToastContent,
  words: HTMLElement,
  action: ActionState,
  callbacks: ToastCallbacks,
): unknown {
  const buttons = content.buttons.map((button, key) => ({ ...button, key, press: () => callbacks.press(button) }));
  const pressed = buttons.find(({ value }) => action.pressed && value === action.pressed.value);
  const row = { classes: content.request.classes, isBusy: action.pressed !== undefined, pressed };
  const close = html`<button
    type="button"
    class="popup-toast-close"
    aria-label=${wordsFor(closeWords, bodyElement()).close}
    @click=${() => callbacks.end('dismiss')}
  >
    <svg viewBox="0 0 20 20" aria-hidden="true"><path d="m5 5 10 10m0-10L5 15" /></svg>
  </button>`;
  return html`${drawBadge(content, words.id)}
    <div class="popup-toast-main">${words}${drawButtons(buttons, row)}</div>
    ${content.hasCloseButton ? close : nothing}`;
}
