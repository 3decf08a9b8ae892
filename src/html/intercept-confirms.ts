// Answers `hx-confirm` and `data-turbo-confirm`. The lazy script includes this file, so it imports little.

import { hasDocument } from '../platform/document.js';
import { isElement, matches } from '../platform/dom/nodes.js';
import { unmasked } from '../platform/dom/unmasked.js';
import { capture, listen } from '../platform/events/listen.js';
import { pageWide } from '../shared/page-wide.js';
import { askAbout, readOptions, remindHtmxOfSubmitter, type Ask, type ConfirmOptions } from './question.js';

/** The `detail` of `htmx:confirm`. */
interface HtmxConfirmation {
  elt: Element;
  question?: string | null;
  triggeringEvent?: Partial<SubmitEvent> | null;
  issueRequest(skipQuestion: boolean): void;
}

/** Turbo's `config.forms`. */
interface TurboForms {
  confirm?: ((message: string, form: HTMLFormElement, submitter?: HTMLElement) => Promise<boolean>) | undefined;
}

/** Asks about the request that `subject` makes. The question's attributes are read from `elements`. */
type Confirm = (message: string, subject: Element, elements: unknown[]) => Promise<boolean>;

interface Interceptions {
  /** The calls that have not been undone. The last one asks. */
  calls: Set<{ ask: Ask; options: ConfirmOptions | undefined }>;
  listeners?: AbortController;
}

const scope: typeof globalThis & { Turbo?: { config?: { forms?: TurboForms } } } = globalThis;

function createConfirm({ calls }: Interceptions): Confirm {
  const pending = new WeakMap<Element, { answer: Promise<boolean> }>();
  return async (message, subject, candidates) => {
    const call = [...calls].at(-1);
    if (!call) return false;
    const elements = candidates.filter(isElement);
    const ask = () => call.ask(message, { ...call.options, ...readOptions(elements) });
    // A second request takes over the first one's question, because Turbo has already abandoned the first.
    const request = { answer: pending.get(subject)?.answer ?? askAbout(elements, ask) };
    pending.set(subject, request);
    const isConfirmed = await request.answer;
    if (pending.get(subject) !== request) return false;
    pending.delete(subject);
    return isConfirmed;
  };
}

function answerHtmx(confirm: Confirm, signal: AbortSignal): void {
  const onConfirm = async (event: Event) => {
    const { detail } = event as CustomEvent<HtmxConfirmation>;
    // The event fires for every request. If it is prevented, one of the page's own handlers has taken it.
    if (!detail.question || event.defaultPrevented) return;
    event.preventDefault();
    const { elt, question, triggeringEvent } = detail;
    const submitter = triggeringEvent?.submitter;
    const elements = [
      submitter?.isConnected && submitter,
      elt,
      unmasked(elt).closest('[hx-confirm],[data-hx-confirm]'),
    ];
    if (!(await confirm(question, elt, elements))) return;
    remindHtmxOfSubmitter(submitter);
    detail.issueRequest(true);
  };
  listen(window, 'htmx:confirm', onConfirm, signal);
}

function answerTurbo(confirm: Confirm, signal: AbortSignal): void {
  // For a link, Turbo submits a hidden form that has the link's question but none of its other attributes.
  let clickedLink: Element | undefined;
  const rememberLink = (click: Event) => {
    const path = click.composedPath().filter(isElement);
    clickedLink = path.find((element) => matches(element, 'a[data-turbo-confirm]'));
  };
  const ours: TurboForms['confirm'] = (message, form, submitter) => {
    const isForLink = matches(form, 'body>[hidden]') && clickedLink?.getAttribute('data-turbo-confirm') === message;
    const link = isForLink ? clickedLink : undefined;
    return confirm(message, link ?? form, link ? [link] : [submitter?.isConnected && submitter, form]);
  };

  let forms: TurboForms | undefined;
  const install = () => {
    if (forms) return;
    const found = scope.Turbo?.config?.forms;
    if (!found) return;
    forms = found;
    const previous = found.confirm;
    found.confirm = ours;
    signal.addEventListener('abort', () => {
      if (found.confirm === ours) found.confirm = previous;
    });
  };

  install();
  // Turbo may load later. It asks only when a form is submitted, and this listener runs before its own.
  listen(window, 'submit', install, signal, capture);
  listen(window, 'click', rememberLink, signal, capture);
}

/** Answers the questions of htmx and Turbo with `ask`, until the function that it returns is called. */
export function interceptConfirmsWith(ask: Ask, options?: ConfirmOptions): () => void {
  if (!hasDocument()) return () => undefined;
  const interceptions = pageWide<Interceptions>('interceptedConfirms', () => ({ calls: new Set() }));
  const { calls } = interceptions;
  if (calls.size === 0) {
    interceptions.listeners = new AbortController();
    const { signal } = interceptions.listeners;
    const confirm = createConfirm(interceptions);
    answerHtmx(confirm, signal);
    answerTurbo(confirm, signal);
  }
  const call = { ask, options };
  calls.add(call);
  return () => {
    calls.delete(call);
    if (calls.size === 0) interceptions.listeners?.abort();
  };
}
