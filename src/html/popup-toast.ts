import { hasDocument } from '../platform/document.js';
import { report } from '../platform/report.js';
import { definedIn } from '../shared/check-options.js';
import type { PopupOutcome } from '../shared/outcome.js';
import type { ToastOptions } from '../toast/options.js';
import { toastAsync } from '../toast/toast-async.js';
import { checkIcon } from '../ui/check-icon.js';
import { defineAfterPageScripts, OneTimeElement } from './one-time-element.js';
import { findCachedToasts } from './page-load.js';

const scope: typeof globalThis & { htmx?: { process?: (element: Element) => void } } = globalThis;

/** An attribute's text. A template prints a missing value as an empty attribute, so that counts as none. */
function textAttribute(element: Element, name: string): string | undefined {
  const text = element.getAttribute(name)?.trim();
  return text === '' ? undefined : text;
}

function readOptions(element: Element): ToastOptions {
  const text = (name: string) => textAttribute(element, name);
  const icon = text('icon')?.toLowerCase();
  const labels = text('buttons')?.split(',');
  const options: Partial<Record<keyof ToastOptions, unknown>> = {
    title: text('heading'),
    // `toastAsync` would refuse an unknown icon, and the server's message would be lost.
    icon: checkIcon(icon, 'warn') ? icon : undefined,
    buttons: labels?.map((label) => label.trim()).filter(Boolean),
    closeButton: element.getAttribute('close-button') ?? undefined,
    countdown: element.getAttribute('countdown') ?? undefined,
    timeout: text('timeout'),
    placement: text('placement'),
    key: text('toast-key'),
    className: text('class-name'),
  };
  // `toastAsync` reads and checks text in the same way as a popup's attributes.
  return definedIn(options) as ToastOptions;
}

function copyContent(element: Element): string | Element {
  // Line breaks and indentation in markup are not part of the message.
  if (!element.firstElementChild) return element.textContent.replace(/[\t\n\f\r ]+/g, ' ').trim();
  const copy = document.createElement('div');
  copy.style.whiteSpace = 'normal';
  copy.append(...[...element.childNodes].map((node) => node.cloneNode(true)));
  // htmx only gives its behaviour to elements that it has been told about.
  scope.htmx?.process?.(copy);
  return copy;
}

/**
 * Shows a copy of its content as a toast, once, when it enters the page. The element itself is never visible.
 *
 * @tagname popup-toast
 * @attr heading - A first line, in bold. Default: none.
 * @attr {'error' | 'info' | 'question' | 'success' | 'warning'} icon - An `error` toast is announced at once. Default: none.
 * @attr buttons - Labels with commas between them. The pressed button's label is the result. Default: none.
 * @attr {boolean} close-button - Shows a ×. Default: only if `timeout` is 0.
 * @attr {boolean} countdown - Shows what is left of `timeout` as a bar. Default: false.
 * @attr {number} timeout - How long it shows, in ms; 0 is until it is dismissed. Default: 5,000, and with buttons 10,000.
 * @attr {'bottom' | 'bottom-end' | 'bottom-left' | 'bottom-right' | 'bottom-start' | 'top' | 'top-end' | 'top-left' | 'top-right' | 'top-start'} placement - An edge or a corner of the screen. Default: `bottom-end`.
 * @attr toast-key - A toast with the same key is updated in place. Default: none.
 * @attr class-name - Classes for the toast's element. Default: none.
 *
 * @fires {CustomEvent<PopupOutcome>} dismissed - The toast has ended. `detail` is its outcome.
 */
export class PopupToast extends OneTimeElement {
  /** @internal A layout may print the tag on every page, and leave it empty when there is no message. */
  protected override isReady(): boolean {
    return Boolean(this.firstElementChild ?? textAttribute(this, 'heading') ?? this.textContent.trim());
  }

  /** @internal */
  protected override act(): void {
    if (findCachedToasts().delete(this)) return;
    const onDismissed = (detail: PopupOutcome) => this.dispatchEvent(new CustomEvent('dismissed', { detail }));
    toastAsync(copyContent(this), readOptions(this)).then(onDismissed, report);
  }
}

/** Registers `<popup-toast>` once the page is parsed, unless the page has defined that tag itself. */
export function definePopupToast(): void {
  if (!hasDocument()) return;
  findCachedToasts();
  defineAfterPageScripts('popup-toast', PopupToast);
}
