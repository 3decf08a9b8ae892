// Makes a click or a submission happen after all, once its question has been answered.

import { isTag } from '../platform/dom/nodes.js';
import { unmasked } from '../platform/dom/unmasked.js';
import { remindHtmxOfSubmitter } from './question.js';

export const middleButton = 1;

function copyOf(click: MouseEvent): MouseEvent {
  const { type, view, button, clientX, clientY, altKey, ctrlKey, metaKey, shiftKey } = click;
  const input = { view, button, clientX, clientY, altKey, ctrlKey, metaKey, shiftKey };
  // A higher `detail` would be discarded, as the rest of a double-click on the question.
  const detail = Math.min(click.detail, 1);
  const Click = click.constructor as new (type: string, init: MouseEventInit) => MouseEvent;
  return new Click(type, { ...input, detail, bubbles: true, cancelable: true, composed: true });
}

/** Clicks `target` in the same way as `click` did. `link` is the link that the click was on, if any. */
export function repeatClick(click: MouseEvent, target: EventTarget, link: Element | undefined): void {
  const dispatch = () => target.dispatchEvent(copyOf(click));
  const opensTab = click.button === middleButton || click.ctrlKey || click.metaKey || click.shiftKey;
  if (!opensTab || !isTag(link, 'a')) {
    dispatch();
  } else if (click.type === 'auxclick') {
    // An `auxclick` from a script has no default action.
    const { href, rel, referrerPolicy } = link;
    if (dispatch()) Object.assign(document.createElement('a'), { href, rel, referrerPolicy, target: '_blank' }).click();
  } else {
    // Not every browser respects the modifier keys of a click from a script.
    const ownTarget = link.getAttribute('target');
    link.target = '_blank';
    dispatch();
    if (ownTarget === null) link.removeAttribute('target');
    else link.target = ownTarget;
  }
}

/** Submits a form with this submitter. One that is not in the page is put in the form for that moment. */
export function repeatSubmission(form: HTMLFormElement, submitter: HTMLElement | null): void {
  const temporary = submitter?.isConnected === false ? unmasked(form).appendChild(submitter) : undefined;
  remindHtmxOfSubmitter(submitter);
  unmasked(form).requestSubmit(submitter);
  temporary?.remove();
}
