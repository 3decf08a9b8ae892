import { checkIcon } from './check-icon.js';
import { checkClasses } from './classes.js';

/** Throws for an unknown icon at the time of the call, rather than later when the popup opens. It needs no DOM. */
export function checkFrame({ icon, classes }: { icon?: unknown; classes?: unknown }): void {
  checkIcon(icon, 'throw');
  checkClasses(classes);
}
