import { textOf } from '../shared/text.js';
import type { LabelledChoice } from '../ui/choices.js';

/** Creates a row's text. A hint gets the id `hintId`, and becomes the accessible description of `control`. */
export function createChoiceText(choice: LabelledChoice, control: HTMLElement, hintId: string): Node | string {
  const label = textOf(choice.label);
  const textContent = textOf(choice.hint);
  if (!textContent) return label;
  const hint = Object.assign(document.createElement('span'), {
    className: 'popup-choice-hint',
    id: hintId,
    textContent,
  });
  // This keeps the hint out of the accessible name, so that it is not read twice.
  hint.setAttribute('aria-hidden', 'true');
  control.setAttribute('aria-describedby', hintId);
  const text = Object.assign(document.createElement('span'), { className: 'popup-choice-text' });
  text.append(label, hint);
  return text;
}
