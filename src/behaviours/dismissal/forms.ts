import { byDefault } from '../../dom/default-action.js';
import { capture, listen } from '../../dom/listen.js';
import { matches } from '../../dom/nodes.js';
import { ancestors } from '../../dom/tree.js';

/** A form's answer: an object of its fields or, when it has no named field, the submitter's value. */
function answerOf(form: HTMLFormElement, submitter: HTMLButtonElement | null): unknown {
  // A field named "elements" would hide the form's own property.
  const fields = [...Reflect.get(HTMLFormElement.prototype, 'elements', form)].filter((field) =>
    field.matches('[name]:not([name=""],button,fieldset,output,[type=submit],[type=button],[type=reset])'),
  );
  if (!fields.length) return submitter?.value || undefined;

  const data = new FormData(form, submitter);
  const answerFor = (name: string) => {
    const values = data.getAll(name);
    // A group of checkboxes gives an array however many are ticked, so the answer keeps its shape.
    const group = fields.filter((field) => field.getAttribute('name') === name && !field.matches('[type=radio]'));
    const isList = values.length > 1 || group.length > 1 || matches(group[0], 'select[multiple],[type=file][multiple]');
    return [name, isList ? values : values[0]] as const;
  };
  return Object.fromEntries([...new Set(data.keys())].map(answerFor));
}

/** Calls `answer` when a `<form method="dialog">` in the panel is submitted. The browser does not, across a slot. */
export function watchForms(
  popup: Element,
  panel: Element,
  answer: (result: unknown) => void,
  signal: AbortSignal,
): void {
  const onSubmit = (event: SubmitEvent) => {
    const form = event.target as HTMLFormElement;
    const submitter = event.submitter as HTMLButtonElement | null;
    const method = submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
    // A form in a native dialog of the content's own is that dialog's. happy-dom cannot see the panel from a slot.
    const owner = ancestors(form).find((node) => node === popup || matches(node, 'dialog'));
    if (method?.toLowerCase() !== 'dialog' || (owner !== panel && owner !== popup)) return;
    byDefault(event, () => {
      event.preventDefault();
      answer(answerOf(form, submitter));
    });
  };
  // `submit` does not leave its shadow root, so listen in each root that the user reaches.
  const roots = new Set<EventTarget>();
  const reach = (event: Event) => {
    for (const root of event.composedPath()) {
      if (root === popup) break;
      if (root instanceof ShadowRoot && root !== popup.shadowRoot && !roots.has(root)) {
        roots.add(root);
        listen(root, 'submit', onSubmit, signal, capture);
      }
    }
  };
  listen(popup, 'submit', onSubmit, signal, capture);
  listen(popup, ['focusin', 'click'], reach, signal, capture);
}
