// `data-popup-confirm`. The click or submission is stopped as it enters the window, before htmx, Turbo or the page's own
// handlers see it, and is repeated on a yes. The lazy script includes this file, so it imports little.

import { hasDocument } from '../platform/document.js';
import { isElement, isShadowRoot, isTag, matches } from '../platform/dom/nodes.js';
import { unmasked } from '../platform/dom/unmasked.js';
import { capture, listen } from '../platform/events/listen.js';
import { swallow } from '../platform/events/swallow.js';
import { attempt } from '../platform/report.js';
import { pageWide } from '../shared/page-wide.js';
import { askAbout, readOptions, type Ask } from './question.js';
import { middleButton, repeatClick, repeatSubmission } from './repeat-event.js';

const attribute = 'data-popup-confirm';
/** Templates print a false condition as "false". On a submit button, that also turns off its form's question. */
const hasQuestion = `[${attribute}]:not([${attribute}=false i])`;

/** Buttons whose click htmx or a popup handles instead of submitting the form. */
const hasOtherJob = [
  ...['get', 'post', 'put', 'patch', 'delete'].map((verb) => `[hx-${verb}],[data-hx-${verb}]`),
  ':is([data-popup-show],[data-popup-dismiss]):not([type=submit])',
].join();

/** A click or a submission that is waiting for an answer. */
interface HeldEvent {
  /** The element that has the question. */
  source: HTMLElement;
  /** The element that the user pressed, if any. */
  control: HTMLElement | null;
  form: HTMLFormElement | null;
  repeat: () => void;
}

/** The elements and forms that a question is being asked about. */
const pending = new WeakSet<Element>();
/** The event that is being repeated now, which must not be asked about again. */
let approved: HeldEvent | undefined;

/** The nearest element with the attribute that an event comes from. A popup inside such an element does not count. */
function findControl(event: Event): HTMLElement | undefined {
  const nearest = event.composedPath().find((node) => matches(node, `[${attribute}]:not(form),dialog`));
  return isElement(nearest) && matches(nearest, `${hasQuestion}:not(dialog)`) ? nearest : undefined;
}

/** Whether a click on `control` is a submission that the browser refuses. If so, the browser shows why. */
function failsValidation(control: HTMLElement): boolean {
  if (!isTag(control, 'button') && !isTag(control, 'input')) return false;
  const { form, type, formNoValidate } = control;
  if (!form || !['submit', 'image'].includes(type) || formNoValidate || matches(control, hasOtherJob)) return false;
  return !unmasked(form).noValidate && !unmasked(form).reportValidity();
}

/** The question's text. An empty attribute still asks: with its title alone, or else with the control's label. */
function messageOf({ source, control }: HeldEvent, hasTitle: boolean): string {
  const question = unmasked(source).getAttribute(attribute)?.trim() ?? '';
  if (question || hasTitle) return question;
  const labels = [control?.getAttribute('aria-label'), control?.textContent, control?.getAttribute('value')];
  return labels.map((label) => label?.trim()).find(Boolean) ?? 'Are you sure?';
}

async function askThenRepeat(ask: Ask, held: HeldEvent): Promise<void> {
  const { source, control, form } = held;
  const subject = form ?? source;
  if (pending.has(subject)) return;
  pending.add(subject);

  // The user is waiting for this question, so it must not queue behind the popup that the control is in.
  const options = { whenBusy: 'stack', ...readOptions(control ? [control, source] : [source]) } as const;
  const elements = [source, form].filter(isElement);
  const isConfirmed = await askAbout(elements, () => ask(messageOf(held, 'title' in options), options));
  pending.delete(subject);
  if (!isConfirmed || matches(control, ':disabled')) return;
  approved = held;
  attempt(held.repeat);
  approved = undefined;
}

function onClick(ask: Ask, click: MouseEvent): void {
  const control: (HTMLElement & Partial<HTMLButtonElement>) | undefined = findControl(click);
  if (!control || control === approved?.source) return;
  const path = click.composedPath();
  const link = path.filter(isElement).find((element) => matches(element, 'a[href]'));
  if (click.type === 'auxclick' && !(link && click.button === middleButton)) return;
  swallow(click);
  if (matches(control, ':disabled,[aria-disabled=true]') || failsValidation(control)) return;

  // An icon in the control may have been redrawn by the time of the answer.
  const repeat = () => repeatClick(click, path.find((node) => isElement(node) && node.isConnected) ?? control, link);
  const form = isTag(control.form, 'form') ? control.form : control.closest('form');
  void askThenRepeat(ask, { source: control, control, form, repeat });
}

function onSubmit(ask: Ask, event: SubmitEvent): void {
  const { target: form } = event;
  // A `submit` event that a script made may have no such property.
  const submitter = isElement(event.submitter) ? event.submitter : null;
  if (!isTag(form, 'form') || form === approved?.form) return;
  const source = submitter?.hasAttribute(attribute) ? submitter : form;
  if (!matches(source, hasQuestion)) return;
  swallow(event);

  // A design system's button submits through a native one, which it adds to the form and removes at once.
  let isTemporary = false;
  queueMicrotask(() => {
    isTemporary = !submitter?.isConnected;
  });
  const repeat = () => {
    if (isTemporary || submitter?.isConnected) repeatSubmission(form, submitter);
  };
  void askThenRepeat(ask, { source, control: submitter, form, repeat });
}

function startWatching(ask: Ask): true {
  const watchedRoots = new WeakSet<EventTarget>();
  const watchSubmissions = (root: EventTarget) => {
    if (!watchedRoots.has(root)) listen(root, 'submit', (event) => onSubmit(ask, event), undefined, capture);
    watchedRoots.add(root);
  };
  // `submit` does not leave its shadow root, so listen in each root that the user reaches.
  const watchRootsOnPath = (event: Event) => event.composedPath().filter(isShadowRoot).forEach(watchSubmissions);
  const cancelPrefetch = (event: Event) => findControl(event) && event.preventDefault();

  watchSubmissions(window);
  listen(window, ['click', 'keydown'], watchRootsOnPath, undefined, capture);
  listen(window, ['click', 'auxclick'], (event) => onClick(ask, event), undefined, capture);
  listen(window, 'turbo:before-prefetch', cancelPrefetch, undefined, capture);
  return true;
}

/** Makes `data-popup-confirm` work anywhere in the page. Only the first call counts, from any copy of the package. */
export function watchConfirmAttribute(ask: Ask): void {
  if (hasDocument()) pageWide('confirmAttribute', () => startWatching(ask));
}
