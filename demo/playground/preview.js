import { element } from '../element.js';
import { writeMarkup } from './markup.js';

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
  const { frameElement } = popup.ownerDocument.defaultView;
  frameElement.setAttribute('aria-busy', 'true');
  signal.addEventListener('abort', () => frameElement.removeAttribute('aria-busy'));
  popup.open = true;
}

/** Lets the popup hear an Escape that was pressed outside its frame, and leaves focus where it is. */
function forwardEscape(popup, { key, target }) {
  if (key !== 'Escape' || !popup.open) return;
  popup.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
  target.focus({ preventScroll: true });
}

/** The preview opens its popup itself, so that focus can stay on the control. */
function withoutOpen(attributes) {
  return Object.fromEntries(Object.entries(attributes).filter(([name]) => name !== 'open'));
}

/**
 * Runs a popup in a frame at the start of `parent`, so that the controls stay usable while the popup is modal. Resolves
 * with `replace`, which makes the popup anew, and `show`, which opens it with other attributes.
 */
export async function mountPreview(parent, initialAttributes, log) {
  const src = new URL('preview.html', import.meta.url);
  const frame = element('iframe', { className: 'preview', title: 'Preview of the popup', src });
  await new Promise((resolve) => parent.prepend(Object.assign(frame, { onload: resolve })));
  const { document: page, history } = frame.contentWindow;
  let popup, current;

  function replace(attributes) {
    current = withoutOpen(attributes);
    page.body.innerHTML = writeMarkup(current);
    popup = page.querySelector('app-popup');
    popup.addEventListener('dismissed', ({ detail }) => {
      if (detail.reason !== 'removed') log(detail);
      // Back to the first route, so that the link leads to another next time too.
      if (detail.reason === 'navigation') history.replaceState(history.state, '', src);
    });
  }

  function show(attributes, control) {
    reassign(popup, current, withoutOpen(attributes));
    current = withoutOpen(attributes);
    if (!popup.open) openQuietly(popup, control);
  }

  replace(initialAttributes);
  parent.addEventListener('keydown', (event) => forwardEscape(popup, event));
  return { replace, show };
}
