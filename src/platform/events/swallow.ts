/** Prevents an event's default action, and stops it from reaching any later listener. */
export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
