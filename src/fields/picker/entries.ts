// The rows that a picker can show, as data. Only those near the view get an element.

import { textOf } from '../../shared/text.js';
import type { LabelledChoice, Section } from '../../ui/choices.js';
import { createQueryTest, foldText } from './search-text.js';

/** The usual heights of rows, in px. They stand in for a row until it has been measured. */
const estimates = { heading: 32, label: 44, labelAndHint: 56 };

/** The heading of a group. */
export interface Heading {
  readonly label: string;
  readonly choice?: undefined;
  height: number;
}

/** One choice. */
export interface Option {
  choice: LabelledChoice;
  readonly heading: Heading | undefined;
  height: number;
  /** The label and the hint, on two lines, as a query is compared with them. It is made when first needed. */
  folded: string | undefined;
}

export type Entry = Heading | Option;

export function optionsOf(sections: Section[]): Option[] {
  const options: Option[] = [];
  for (const { label, choices } of sections) {
    const heading = label === undefined ? undefined : { label, height: estimates.heading };
    for (const choice of choices) {
      const height = choice.hint ? estimates.labelAndHint : estimates.label;
      options.push({ choice, heading, height, folded: undefined });
    }
  }
  return options;
}

/** Puts each group's heading before the first of its options. */
export function withHeadings(options: Option[]): Entry[] {
  const entries: Entry[] = [];
  let heading: Heading | undefined;
  for (const option of options) {
    if (option.heading && option.heading !== heading) entries.push(option.heading);
    heading = option.heading;
    entries.push(option);
  }
  return entries;
}

export function foldedTextOf(option: Option): string {
  option.folded ??= foldText(`${textOf(option.choice.label)}\n${textOf(option.choice.hint)}`);
  return option.folded;
}

/** The options that have every word of the query in their label or hint. */
export function filterOptions(options: Option[], query: string): Option[] {
  if (query === '') return options;
  const isMatch = createQueryTest(query);
  return options.filter((option) => isMatch(foldedTextOf(option)));
}

/** The option that Enter should choose: one whose label is the query itself, or else the first that is safe. */
export function findBestOption(options: Option[], query: string): Option | undefined {
  const wholeLabel = `${foldText(query)}\n`;
  const isExact = (option: Option) => foldedTextOf(option).startsWith(wholeLabel) && !option.choice.disabled;
  return (
    (query === '' ? undefined : options.find(isExact)) ??
    options.find(({ choice }) => !choice.disabled && !choice.destructive) ??
    options.find(({ choice }) => !choice.disabled)
  );
}
