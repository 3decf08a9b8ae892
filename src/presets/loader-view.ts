import { html, nothing, render } from 'lit';
import type { Frame } from './frame.js';

/** How far a task has come. */
export interface Progress {
  /** From 0 to 1. Without it the loader shows a spinner. */
  fraction?: number | undefined;
  message?: string | undefined;
}

/**
 * Draws a loader, and gives the function that shows its progress. With `cancel`, it has a button.
 *
 * Progress is not rendered by Lit, which holds on to text nodes. A browser that translates the page replaces those.
 */
export function drawLoader(
  container: HTMLElement,
  frame: Frame,
  cancel?: { label: string; run: () => void },
): (progress: Progress) => void {
  // Its first text is announced with the dialog. It stays in place, so that each later one is announced as a change.
  const status = Object.assign(document.createElement('div'), { id: `${frame.id}-status` });
  status.setAttribute('role', 'status');
  render(frame.message === nothing ? frame.words.loading : frame.message, status);

  const spinner = Object.assign(document.createElement('span'), { className: 'popup-spinner' });
  spinner.setAttribute('role', 'progressbar');
  const bar = Object.assign(document.createElement('progress'), { className: 'popup-progress' });
  for (const indicator of [spinner, bar]) indicator.setAttribute('aria-labelledby', status.id);
  const row = Object.assign(document.createElement('div'), { className: 'popup-status' });
  row.append(status);

  const button =
    cancel &&
    html`<button slot="footer" type="button" class="popup-button" @click=${cancel.run}>${cancel.label}</button>`;
  render(
    html`${frame.title}
      <div class="popup-content">${frame.image}${row}</div>
      ${button}`,
    container,
  );
  frame.announce(status.id);

  let shownMessage: string | undefined;
  return ({ fraction, message }) => {
    // The same words set again would be announced again, and lose their translation.
    if (message !== undefined && message !== shownMessage) status.textContent = message;
    shownMessage = message;
    if (fraction === undefined) {
      bar.remove();
      if (!spinner.parentNode) row.prepend(spinner);
    } else {
      spinner.remove();
      bar.setAttribute('value', String(fraction));
      if (!bar.parentNode) row.after(bar);
    }
  };
}
