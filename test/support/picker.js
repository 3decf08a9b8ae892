import { current, focused, until } from './page.js';
import { inPopup } from './presets.js';

const labelOf = (row) => (row.querySelector('.popup-choice-text')?.firstChild ?? row).textContent;

export const optionRows = () => [...current().querySelectorAll('[role=option]')];
export const optionLabels = () => optionRows().map(labelOf);
export const optionNamed = (label) => optionRows().find((row) => labelOf(row) === label);
export const pickerStatus = () => inPopup('.popup-picker [role=status]').textContent;
export const untilOptions = (...labels) => until(() => optionLabels().join() === labels.join());

/** The option that the focused combobox points at. */
export const activeRow = () => document.getElementById(focused().getAttribute('aria-activedescendant'));
export const activeLabel = () => activeRow() && labelOf(activeRow());

/** Whether a point near the top and one near the bottom of an element both hit it. */
export function isInView(element) {
  const { left, top, bottom, width } = element.getBoundingClientRect();
  return [top + 3, bottom - 3].every((y) => element.contains(document.elementFromPoint(left + width / 2, y)));
}
