// What `data-popup-confirm` and `interceptConfirms` share. The lazy script includes this file, so it imports little.

import type { confirmAsync } from '../dialogs/confirm.js';
import { matches } from '../platform/dom/nodes.js';
import { unmasked } from '../platform/dom/unmasked.js';
import { attemptAsync } from '../platform/report.js';
import { warn } from '../shared/errors.js';
import type { PresetOptions } from '../ui/options.js';

/** `confirmAsync`, or a function that loads it first. */
export type Ask = typeof confirmAsync;

/** Options for every question. A controller is not among them, since it serves one popup at a time. */
export type ConfirmOptions = Omit<PresetOptions<true>, 'controller'>;

/** The attributes that say what a click or a submission sends, and where. */
const requestAttribute = /^(href|(form)?action|name|value|(data-)?hx-(get|post|put|patch|delete|vals))$/;

/** Whether an attribute's value is one of the ways to write "off". Templates print a false condition like this. */
function isOff(value: string): boolean {
  return /^\s*(false|no|off|0)\s*$/i.test(value);
}

/** Reads the `data-popup-confirm-…` attributes. Each comes from the first of `elements` that has it. */
export function readOptions(elements: Element[]): ConfirmOptions {
  const options: ConfirmOptions = {};
  for (const element of elements) {
    const read = (name: string) => unmasked(element).getAttribute(`data-popup-confirm-${name}`);
    for (const name of ['title', 'affirmative', 'negative'] as const) {
      const text = read(name)?.trim();
      if (text) options[name] ??= text;
    }
    const destructive = read('destructive');
    if (destructive !== null) options.destructive ??= !isOff(destructive);
  }
  return options;
}

function describeRequest(elements: Element[]): string {
  const attributes = elements.flatMap((element) => [...unmasked(element).attributes]);
  return attributes.flatMap(({ name, value }) => (requestAttribute.test(name) ? [name, value] : [])).join();
}

/**
 * Asks about a request that `elements` make, and resolves with whether to send it. A question that fails is reported,
 * and counts as a no.
 */
export async function askAbout(elements: Element[], ask: () => Promise<boolean>): Promise<boolean> {
  const request = describeRequest(elements);
  if (!(await attemptAsync(new Promise((resolve) => resolve(ask()))))) return false;
  // Morphing keeps an element and changes its attributes, so the link for one row may now be the link for the next.
  const isPresent = elements.every((element) => unmasked(element).isConnected);
  if (isPresent && request === describeRequest(elements)) return true;
  warn('Nothing was sent, because the link, button or form was removed or changed while its question was showing.');
  return false;
}

/** htmx does not read a submission's `submitter`. It follows focus, and forgets the button when a question takes that. */
export function remindHtmxOfSubmitter(submitter: Element | null | undefined): void {
  if (!matches(submitter, ':focus')) submitter?.dispatchEvent(new CustomEvent('focusin', { bubbles: true }));
}
