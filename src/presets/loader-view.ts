import { html, nothing, render } from 'lit';
import type { Frame } from './frame.js';

/** How far a task has come. */
export interface Progress {
  /** From 0 to 1. Without it the loader shows a spinner. */
  fraction?: number | undefined;
  message?: string | undefined;
}

/** Draws a loader. With `cancel`, it has a button. */
export function drawLoader(
  container: HTMLElement,
  frame: Frame,
  progress: Progress,
  cancel?: { label: string; run: () => void },
): void {
  const { fraction, message } = progress;
  const id = `${frame.id}-status`;
  const text = message ?? (frame.message === nothing ? frame.words.loading : frame.message);
  const spinner = html`<span class="popup-spinner" role="progressbar" aria-labelledby=${id}></span>`;
  const bar = html`<progress class="popup-progress" value=${fraction ?? 0} aria-labelledby=${id}></progress>`;
  const button =
    cancel &&
    html`<button slot="footer" type="button" class="popup-button" @click=${cancel.run}>${cancel.label}</button>`;
  render(
    html`${frame.title}
      <div class="popup-content">
        ${frame.image}
        <div class="popup-status">
          ${fraction === undefined ? spinner : nothing}
          <div id=${id} role="status">${text}</div>
        </div>
        ${fraction === undefined ? nothing : bar}
      </div>
      ${button}`,
    container,
  );
}
