import { currentDefaults, type PopupClasses } from '../model/defaults.js';

/** The app's classes for a role, the call's before the defaults', or else `ownClass`, which carries our look. */
export function classFor(classes: PopupClasses | undefined, role: keyof PopupClasses, ownClass: string): string {
  return classes?.[role] ?? currentDefaults().classes[role] ?? ownClass;
}
