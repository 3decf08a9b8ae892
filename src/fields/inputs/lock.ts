import { isTag } from '../../platform/dom/nodes.js';
import { setAttribute } from '../../platform/dom/set-attribute.js';
import type { Input } from './input.js';

/**
 * The types where `readonly` works. The others ignore it or, like a date input in Firefox, lose focus when it is set.
 */
const textTypes = ['text', 'textarea', 'password', 'email', 'tel', 'url', 'search'];
/** The keys that change any other field or open its picker. */
const changingKeys = /^(.|Arrow.+|Page.+|Home|End|Enter|Backspace|Delete)$/u;

/** Returns a function that locks or unlocks a field. It does not use `disabled`, because the field would lose focus. */
export function lockFor(element: Input['element']): (isLocked: boolean) => void {
  if (textTypes.includes(element.type)) return (isLocked) => void element.toggleAttribute('readonly', isLocked);

  /** Set while it is locked. */
  let restore: (() => void) | undefined;
  const refuse = (event: Event) => {
    if (restore) event.preventDefault();
  };
  for (const type of ['mousedown', 'click', 'drop']) element.addEventListener(type, refuse);
  const target: HTMLElement = element;
  target.addEventListener('keydown', (event) => {
    if (changingKeys.test(event.key) && !event.ctrlKey && !event.metaKey) refuse(event);
  });
  // Touch, a screen reader or an already open picker can change the value without a cancelable event.
  element.addEventListener('input', () => restore?.(), { capture: true });

  return (isLocked) => {
    restore = isLocked ? (restore ?? remember(element)) : undefined;
    setAttribute(element, 'aria-disabled', isLocked ? 'true' : undefined);
  };
}

function remember(element: Input['element']): () => void {
  if (isTag(element, 'select')) {
    const { selectedIndex } = element;
    return () => Object.assign(element, { selectedIndex });
  }
  if (!isTag(element, 'input') || element.type === 'file') return () => undefined;
  const { value } = element;
  return () => Object.assign(element, { value });
}
