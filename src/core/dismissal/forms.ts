import { isShadowRoot, isTag, matches } from '../../platform/dom/nodes.js';
import { ancestors } from '../../platform/dom/tree.js';
import { unmasked } from '../../platform/dom/unmasked.js';
import { addDefaultAction, stopAfter } from '../../platform/events/default-action.js';
import { capture, listen } from '../../platform/events/listen.js';
import { onAbort, runFor } from '../../platform/lifetime.js';
import type { Live } from '../../platform/live.js';
import { isOverlay } from '../../shared/layers.js';
import { answerOf } from './form-answer.js';

/**
 * Calls `answer` when a `<form method="dialog">` in the panel is submitted. The browser does not, since it looks for a
 * dialog only in the form's own tree.
 */
export function watchForms(
  popup: Element,
  panel: Element,
  settings: Live<unknown>,
  answer: (result: unknown) => void,
  signal: AbortSignal,
): void {
  const isOurs = (form: HTMLFormElement, submitter: HTMLElement | null) => {
    const method = submitter?.getAttribute('formmethod') ?? unmasked(form).getAttribute('method');
    // A form inside a native `<dialog>` in the content belongs to that dialog. The popup counts as an owner too,
    // because in happy-dom the panel cannot be reached from slotted content.
    const owner = ancestors(form).find((node) => node === popup || matches(node, 'dialog') || isOverlay(node));
    return method?.toLowerCase() === 'dialog' && (owner === panel || owner === popup);
  };
  const answerWith = (form: HTMLFormElement, submitter: HTMLElement | null) =>
    runFor(signal, () => answer(answerOf(form, submitter)));

  /** An event can pass several of the listeners below, and must answer once. */
  const handled = new WeakSet<Event>();
  const onSubmit = (event: SubmitEvent) => {
    const { target: form, submitter } = event;
    if (handled.has(event) || !isTag(form, 'form') || !isOurs(form, submitter)) return;
    handled.add(event);
    // A framework can nest forms. The outer form must not receive the event, and some browsers stop its propagation
    // there.
    const path = event.composedPath();
    const outer = path.findIndex((node) => node !== form && isTag(node, 'form'));
    if (outer > 0) stopAfter(event, path[outer - 1]);
    addDefaultAction(event, () => {
      event.preventDefault();
      answerWith(form, submitter);
    });
  };

  // `form.submit()` fires no event, so each form's `submit` method is overridden while the popup is open.
  const overrideSubmit = (form: HTMLFormElement) => {
    if (Object.hasOwn(form, 'submit') || !isOurs(form, null)) return;
    const submit = () => (isOurs(form, null) ? answerWith(form, null) : unmasked(form).submit());
    Reflect.defineProperty(form, 'submit', { value: submit, configurable: true, writable: true });
    onAbort(signal, () => Reflect.deleteProperty(form, 'submit'));
  };

  // `submit` does not leave its shadow root, so listen in each root that the user reaches.
  const roots = new Set<ParentNode>();
  const addRoot = (root: ParentNode) => {
    if (!roots.has(root)) listen(root, 'submit', onSubmit, signal, capture);
    roots.add(root);
    root.querySelectorAll('form').forEach(overrideSubmit);
  };
  const addRootsOnPath = (event: Event) => {
    const path = event.composedPath();
    for (const node of path.slice(0, path.indexOf(popup) + 1)) {
      if (node === popup) addRoot(popup);
      else if (isShadowRoot(node) && node !== popup.shadowRoot) addRoot(node);
    }
  };
  settings.watch(() => addRoot(popup), signal);
  listen(popup, ['focusin', 'click'], addRootsOnPath, signal, capture);
  listen(window, 'submit', onSubmit, signal, capture); // The page may stop the event on its way down to the popup.
}
