import { isTag } from '../../platform/dom/nodes.js';
import { setAttribute } from '../../platform/dom/set-attribute.js';
import type { Input } from './input.js';

/** The types of field that `readonly` suits. The rest ignore it, or like a date in Firefox lose their focus to it. */
const textTypes = ['text', 'textarea', 'password', 'email', 'tel', 'url', 'search'];
/** The keys that change any other field or open its picker. */
const changingKeys = /^(.|Arrow.+|Page.+|Home|End|Enter|Backspace|Delete)$/u;

/** Makes a function that stops a field from being changed, or frees it. It is not `disabled`, which would drop its focus. */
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
  // A finger, a screen reader or a picker that was open already changes it with no event to refuse.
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
