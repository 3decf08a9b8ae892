import { readPromptField } from '../dialogs/prompt-options.js';
import { checkPickerUpdate, checkSearchOption, readChooseSource, type PickerOptions } from '../dialogs/read-choose.js';
import { ChoiceFeed, readChoiceSource, type ChoiceSource } from '../fields/choice-feed.js';
import type { Field } from '../fields/fields.js';
import { checkFieldUpdate, checkOwnOptions, readCommonOptions } from '../fields/options/field-types.js';
import { checkInitialValues, checkSelectChoices, readInitialValues } from '../fields/options/read-options.js';
import { checkFieldOptions, readFields, type FieldEntry } from '../fields/read-fields.js';
import { checkMenuOptions } from '../menu/check-menu-options.js';
import { isEntry, readMenu, type MenuEntry, type MenuRow } from '../menu/read-menu.js';
import { checkIcon } from '../ui/check-icon.js';
import type { ChoiceSearch, LabelledChoice, Section } from '../ui/choices.js';
import { readButtons, type ParsedButton } from '../ui/read-buttons.js';
import type { Call } from './script.js';

type Changes = Readonly<Record<string, unknown>>;

/** @internal What a real ready-made popup would draw for a call. A fake draws nothing, but refuses and warns about the same. */
export interface FakeContent {
  /** The buttons of `askAsync`, as they were last updated. */
  readonly buttons?: ParsedButton[];
  /** Checks the changes from `controller.update()`. */
  update?(changes: Changes): void;
}

/** Rejects the call, as when a promise of choices rejects. */
type Fail = (error: unknown) => void;

function warnOfIcons(rows: readonly { icon?: unknown }[]): void {
  for (const icon of new Set(rows.map((row) => row.icon))) checkIcon(icon, 'warn');
}

/** Checks a list's choices when they arrive, and returns a function that does so for an update. */
function followChoices(
  { subject, choiceSource }: Pick<FieldEntry, 'subject' | 'choiceSource'>,
  check: (choices: LabelledChoice[], isFirst: boolean) => void,
  fail: Fail,
): (changes: Changes) => void {
  let isFirst = true;
  const onSections = (sections: Section[]) => {
    const choices = sections.flatMap((section) => section.choices);
    check(choices, isFirst);
    isFirst &&= choices.length === 0;
  };
  const feed = new ChoiceFeed(onSections, { fail });
  if (choiceSource) feed.setChoices(choiceSource);
  return ({ choices }) => {
    if (choiceSource && choices !== undefined) {
      feed.setChoices(readChoiceSource(choices, subject, 'update({ choices })'));
    }
  };
}

function fieldContent(entry: FieldEntry, fail: Fail): FakeContent {
  const { field, subject } = entry;
  const context = { subject };
  readCommonOptions(field, context);
  checkOwnOptions(field.type ?? 'text', field, context);
  const isGroup = field.type === 'radio' || (field.type === 'select' && field.multiple);
  const initial = isGroup ? readInitialValues(field, context) : ['initial' in field ? field.initial : undefined];
  const check = (choices: LabelledChoice[], isFirst: boolean) => {
    if (isFirst) checkInitialValues(initial, choices, context);
    if (isGroup) warnOfIcons(choices);
    else checkSelectChoices(choices, context);
  };
  const updateChoices = followChoices(entry, check, fail);
  return {
    update(changes) {
      checkFieldOptions(changes, 'controller.update');
      checkFieldUpdate(field, changes);
      updateChoices(changes);
    },
  };
}

/** A search function is recorded and never called, since the test gives the answer. */
function pickerContent(source: ChoiceSource | ChoiceSearch, options: PickerOptions, fail: Fail): FakeContent {
  const list = { subject: 'chooseAsync', choiceSource: typeof source === 'function' ? [] : source };
  const initial = options.multiple
    ? readInitialValues({ type: 'select', initial: options.initial }, list)
    : [options.initial];
  const check = (choices: LabelledChoice[], isFirst: boolean) => {
    if (isFirst) checkInitialValues(initial, choices, list);
    warnOfIcons(choices);
  };
  const updateChoices = followChoices(list, check, fail);
  return {
    update(changes) {
      checkPickerUpdate(options, changes);
      if (typeof changes.choices !== 'function') updateChoices(changes);
    },
  };
}

function listContent({ data, options }: Call, fail: Fail): FakeContent {
  const given: PickerOptions = options ?? {};
  const { initial, multiple, search } = given;
  const choiceSource = readChooseSource(data);
  checkSearchOption(choiceSource, search);
  if (search || typeof choiceSource === 'function') return pickerContent(choiceSource, given, fail);
  const list = { subject: 'chooseAsync', choiceSource };
  if (multiple) {
    return fieldContent({ ...list, name: 'value', field: { type: 'select', choices: [], multiple, initial } }, fail);
  }
  const check = (choices: LabelledChoice[], isFirst: boolean) => {
    const enabled = choices.filter(({ disabled }) => !disabled);
    if (isFirst) checkInitialValues([initial], enabled, list);
    warnOfIcons(choices);
  };
  return { update: followChoices(list, check, fail) };
}

function buttonContent(given: unknown): FakeContent {
  const read = (row: unknown) => {
    const buttons = readButtons(row);
    warnOfIcons(buttons);
    return buttons;
  };
  const content = {
    buttons: read(given),
    update(changes: Changes) {
      if ('buttons' in changes) content.buttons = read(changes.buttons);
    },
  };
  return content;
}

function menuContent({ data, options }: Call, fail: Fail): FakeContent {
  const entriesIn = (rows: MenuRow[]): MenuEntry[] =>
    rows.filter(isEntry).flatMap((entry) => [entry, ...(Array.isArray(entry.submenu) ? entriesIn(entry.submenu) : [])]);
  const checkRows = (rows: MenuRow[]) => warnOfIcons(entriesIn(rows));
  let loading: AbortController | undefined;
  const checkItems = (items: unknown) => {
    const source = readMenu(items);
    loading?.abort();
    if (Array.isArray(source)) {
      checkRows(source);
      return;
    }
    loading = new AbortController();
    const { signal } = loading;
    source.load(signal).then(checkRows, (error: unknown) => {
      if (!signal.aborted) fail(error);
    });
  };
  checkItems(data);
  checkMenuOptions(options ?? {});
  return {
    update(changes) {
      checkMenuOptions(changes);
      if (changes['choices'] !== undefined) checkItems(changes['choices']);
    },
  };
}

/** @internal Checks a call's buttons, choices, fields or items with the real functions' own checks. */
export function readFakeContent(call: Call, fail: Fail): FakeContent {
  switch (call.kind) {
    case 'ask':
      return buttonContent(call.data);
    case 'choose':
      return listContent(call, fail);
    case 'menu':
      return menuContent(call, fail);
    case 'prompt':
      return fieldContent(readPromptField(call.options ?? {}), fail);
    case 'form':
      for (const entry of readFields(call.data as Record<string, Field>)) fieldContent(entry, fail);
      return {};
    default:
      return {};
  }
}
