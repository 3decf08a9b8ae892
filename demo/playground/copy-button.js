import { element } from '../element.js';

/** A button that copies the text of the element that `findSource` gives, beside a word on how that went. */
export function copyButton(findSource) {
  const status = element('span', { role: 'status' });
  async function copy() {
    try {
      await navigator.clipboard.writeText(findSource().textContent);
      status.textContent = 'Copied';
    } catch {
      // The user may have refused, and a page served over plain HTTP has no clipboard.
      getSelection().selectAllChildren(findSource());
      status.textContent = 'Selected for you to copy';
    }
  }
  return element('span', { className: 'copy' }, status, element('button', { onclick: copy }, 'Copy'));
}
