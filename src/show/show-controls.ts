import { onCommand, type Command } from '../behaviours/dismissal/commands.js';
import { capture, listen } from '../dom/listen.js';
import { findById } from '../dom/tree.js';
import { report } from '../util/report.js';
import { showPopupAsync } from './show-popup.js';

function show({ control, id, target }: Command): void {
  // An id that is not found here is passed on as it is, for the error that names it.
  showPopupAsync(target ?? findById(id, control) ?? id).catch(report);
}

/** Makes `data-popup-show` and `command="--show"` work, anywhere in the page. */
export function watchShowControls(): void {
  listen(window, 'click', (event) => onCommand(event, 'show', show), undefined, capture);
}
