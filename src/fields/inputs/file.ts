import { fillIn } from '../../shared/words/messages.js';
import type { FileField, FilesField } from '../fields.js';
import { createInput, optionText, warnOfValue, type Input, type InputContext } from './input.js';

function isOfKind({ name, type }: File, kind: string): boolean {
  if (kind.startsWith('.')) return name.toLowerCase().endsWith(kind);
  // The operating system has no media type for some files. Only the file picker's own filter applies to those.
  if (type === '' || kind === '*/*') return true;
  return kind.endsWith('/*') ? type.startsWith(kind.slice(0, -1)) : type === kind;
}

/** A field that gives a `File` or `null`, or with `multiple` an array. */
export function fileInput(field: FileField | FilesField, context: InputContext): Input {
  const accept = optionText('accept', field.accept, context) ?? '';
  const given = accept
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const kinds = given.filter((kind) => /^\.|\//.test(kind));
  if (kinds.length < given.length) {
    warnOfValue('accept', accept, 'extensions and media types, as in ".pdf, image/*"', context);
  }
  if ('initial' in field && field.initial) {
    warnOfValue('initial', field.initial, 'none: only the user can choose a file', context);
  }

  const element = Object.assign(createInput('file'), { accept: kinds.join(','), multiple: Boolean(field.multiple) });
  const files = () => [...(element.files ?? [])];
  // To the browser `accept` is only a suggestion, which "All files" or a drop gets around.
  const isAccepted = (file: File) => kinds.length === 0 || kinds.some((kind) => isOfKind(file, kind));
  return {
    element,
    options: ['accept', 'multiple'],
    read: () => (field.multiple ? files() : (files()[0] ?? null)),
    customError: () => (files().every(isAccepted) ? '' : fillIn(context.strings.wrongFile, kinds.join(', '))),
    isDirty: () => files().length > 0,
  };
}
