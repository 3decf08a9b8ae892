import { isObject } from '../platform/is-object.js';
import { checkOptions } from '../shared/check-options.js';
import { popupDefaults, type PopupClasses } from '../shared/defaults.js';
import { describe, warn } from '../shared/errors.js';

const roles = [
  'button',
  'item',
  'affirmative',
  'negative',
  'destructive',
  'input',
  'select',
  'checkbox',
  'radio',
  'choice',
  'label',
  'error',
  'title',
  'message',
];

function appClassFor(classes: PopupClasses | undefined, role: keyof PopupClasses): string | undefined {
  return classes?.[role] ?? popupDefaults.merged().classes?.[role];
}

/**
 * Returns the app's classes for a role, from the call or else from the defaults. If there are none, returns `ownClass`,
 * which has the built-in styles.
 */
export function classFor(classes: PopupClasses | undefined, role: keyof PopupClasses, ownClass: string): string {
  return appClassFor(classes, role) ?? ownClass;
}

/**
 * Returns the app's classes for all buttons and for this kind of button. If it has neither, returns the built-in ones.
 */
export function buttonClassFor(
  classes: PopupClasses | undefined,
  { primary, destructive }: { primary?: boolean; destructive?: boolean },
): string {
  const common = appClassFor(classes, 'button');
  const plain = appClassFor(classes, primary ? 'affirmative' : 'negative');
  const particular = (destructive ? appClassFor(classes, 'destructive') : undefined) ?? plain;
  const isOurs = common === undefined && particular === undefined;
  const names = isOurs
    ? ['popup-button', primary && 'popup-affirmative', destructive && 'popup-destructive']
    : [common, particular];
  return names.filter(Boolean).join(' ');
}

/** Whether the app has classes for any role. */
export function hasAppClasses(classes: PopupClasses | undefined): boolean {
  // Only menus have items.
  return Object.values<unknown>({ ...popupDefaults.merged().classes, ...classes, item: '' }).some(Boolean);
}

/** Warns about unknown roles, and about values that are not strings. */
export function checkClasses(classes: unknown): void {
  checkOptions('"classes"', classes, roles);
  if (!isObject(classes)) return;
  for (const [role, names] of Object.entries(classes)) {
    if (names === undefined || typeof names === 'string') continue;
    warn(`classes.${role} cannot be ${describe(names)}. Give one string, such as "btn btn-primary".`);
  }
}
