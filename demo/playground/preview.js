import { element } from '../element.js';

/** Gives the popup these attributes, and takes away those that it had `before` and are not among them. */
function reassign(popup, before, attributes) {
  for (const name of Object.keys(before)) if (!(name in attributes)) popup.removeAttribute(name);
  for (const [name, value] of Object.entries(attributes)) popup.setAttribute(name, value);
}

/** Opens a popup in a frame, and hands focus back to `control` each time that the entrance takes it. */
function openQuietly(popup, control) {
  const entrance = new AbortController();
  const { signal } = entrance;
  const handBack = () => queueMicrotask(() => control.focus({ preventScroll: true }));
  popup.ownerDocument.defaultView.addEventListener('focus', handBack, { capture: true, signal });
  for (const type of ['opened', 'dismissed']) popup.addEventListener(type, () => entrance.abort(), { signal });
  popup.open = true;
}

/** Lets the popup hear an Escape that was pressed outside its frame, and leaves focus where it is. */
function forwardEscape(popup, { key, target }) {
  if (key !== 'Escape' || !popup.open) return;
  popup.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
  target.focus({ preventScroll: true });
}

/**
 * Runs the markup in a frame at the start of `parent`, so that the controls stay usable while the popup is modal.
 * Resolves with a function that shows the popup with other attributes, and leaves focus on the control it is given.
 */
export async function mountPreview(parent, markup, initialAttributes, log) {
  const shared = document.querySelectorAll('link[rel=stylesheet], script[type=importmap]');
  const srcdoc = `<!doctype html>
    <html lang="en">
      <title>Preview</title>
      ${[...shared].map(({ outerHTML }) => outerHTML).join('')}
      <script type="module">import 'awaitable-popup';</script>
      <body class="stage">${markup}</body>
    </html>`;
  const frame = element('iframe', { className: 'preview', title: 'Preview of the popup', srcdoc });
  await new Promise((resolve) => parent.prepend(Object.assign(frame, { onload: resolve })));

  const popup = frame.contentDocument.querySelector('app-popup');
  popup.addEventListener('dismissed', (event) => log(event.detail));
  parent.addEventListener('keydown', (event) => forwardEscape(popup, event));
  let current = initialAttributes;
  return (attributes, control) => {
    reassign(popup, current, attributes);
    current = attributes;
    if (!popup.open) openQuietly(popup, control);
  };
}
