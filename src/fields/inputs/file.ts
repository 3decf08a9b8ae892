import { fillIn } from '../../shared/words/messages.js';
import type { FileField, FilesField } from '../fields.js';
import { readFileKinds } from '../options/read-options.js';
import { createInput, type Input, type InputContext } from './input.js';

function isOfKind({ name, type }: File, kind: string): boolean {
  if (kind.startsWith('.')) return name.toLowerCase().endsWith(kind);
  // The operating system has no media type for some files. Only the file picker's own filter applies to those.
  if (type === '' || kind === '*/*') return true;
  return kind.endsWith('/*') ? type.startsWith(kind.slice(0, -1)) : type === kind;
}

/** A field that gives a `File` or `null`, or with `multiple` an array. */
export function fileInput(field: FileField | FilesField, context: InputContext): Input {
  const kinds = readFileKinds(field, context);
  const element = Object.assign(createInput('file'), { accept: kinds.join(','), multiple: Boolean(field.multiple) });
  const files = () => [...(element.files ?? [])];
  // To the browser `accept` is only a suggestion, which "All files" or a drop gets around.
  const isAccepted = (file: File) => kinds.length === 0 || kinds.some((kind) => isOfKind(file, kind));
  return {
    element,
    read: () => (field.multiple ? files() : (files()[0] ?? null)),
    customError: () => (files().every(isAccepted) ? '' : fillIn(context.strings.wrongFile, kinds.join(', '))),
    isDirty: () => files().length > 0,
  };
}
