import { matches } from '../../platform/dom/nodes.js';
import { unmasked } from '../../platform/dom/unmasked.js';

const buttons = 'button,[type=submit],[type=image],[type=button],[type=reset]';

function nameOf(element: Element): string {
  return element.getAttribute('name') ?? '';
}

/** What a dialog's `returnValue` would be: the submitter's value, or where an image was clicked. */
function submitterValue(submitter: HTMLElement | null, data: FormData): string | undefined {
  if (matches(submitter, 'input[type=image]')) {
    return [...data.values()].filter((value) => typeof value === 'string').join();
  }
  return submitter?.getAttribute('value') || undefined;
}

/** A form's answer: an object of its fields or, when it has no named field, the submitter's value. */
export function answerOf(form: HTMLFormElement, submitter: HTMLElement | null): unknown {
  const fields = [...unmasked(form).elements].filter(
    (field) => nameOf(field) && !matches(field, `${buttons},fieldset,output,object`),
  );
  const data = new FormData(form, submitter);

  // A custom element can add entries in the `formdata` event without being in `form.elements`.
  const submitterName = submitter ? nameOf(submitter) : '';
  const submitterKeys = matches(submitter, '[type=image]')
    ? ['x', 'y', `${submitterName}.x`, `${submitterName}.y`]
    : [submitterName];
  const hasAddedEntries = [...data.keys()].some((name) => !submitterKeys.includes(name));
  if (!fields.length && !hasAddedEntries) return submitterValue(submitter, data);

  // A group of checkboxes gives an array however many are ticked, so the answer keeps its shape.
  const isList = (name: string) => {
    const group = fields.filter((field) => nameOf(field) === name && !matches(field, '[type=radio]'));
    return group.length > 1 || matches(group[0], 'select[multiple],[type=file][multiple]');
  };
  const lists = fields
    .filter((field) => !matches(field, ':disabled'))
    .map(nameOf)
    .filter(isList);
  const entryFor = (name: string) => {
    const values = data.getAll(name);
    return [name, values.length > 1 || isList(name) ? values : values[0]] as const;
  };
  return Object.fromEntries([...new Set([...data.keys(), ...lists])].map(entryFor));
}
