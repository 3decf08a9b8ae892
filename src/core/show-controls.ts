import { addAttribute, removeAddedAttribute } from '../platform/dom/added-attributes.js';
import { isTag, matches } from '../platform/dom/nodes.js';
import { findById } from '../platform/dom/tree.js';
import { capture, listen } from '../platform/events/listen.js';
import { report } from '../platform/report.js';
import { commandOf, runCommand, type Command } from './dismissal/controls.js';
import { isPopup } from './elements/closest-popup.js';
import { showPopupAsync } from './show-popup.js';

/** Tells assistive technology that a control's popup is open, unless the page does so itself. */
async function whileExpanded(control: HTMLElement, outcome: Promise<unknown>): Promise<void> {
  const isOurs = !matches(control, '[aria-expanded]');
  if (isOurs) addAttribute(control, 'aria-expanded', 'true');
  await outcome.catch(report);
  if (isOurs) removeAddedAttribute(control, 'aria-expanded');
}

/** Whether a command is meant for a popup. A command for any other element is left to the browser. */
function isForPopup({ name, target }: Command): boolean {
  if (target && isPopup(target)) return true;
  return name === '--show' && (!target || isTag(target, 'template'));
}

function onClick(event: Event): void {
  const command = commandOf(event, 'show');
  if (!command || !isForPopup(command)) return;
  const { control, id, target } = command;
  // An id that is not found here is passed on as it is, so that `showPopupAsync` names it in its error.
  runCommand(event, command, () => void whileExpanded(control, showPopupAsync(target ?? findById(id, control) ?? id)));
}

/** Makes `data-popup-show`, and the commands `--show` and `show-modal`, work anywhere in the page. */
export function watchShowControls(): void {
  listen(window, 'click', onClick, undefined, capture);
}
