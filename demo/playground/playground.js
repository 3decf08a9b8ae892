import { element } from '../element.js';
import { listing } from '../listing.js';
import { outcomeLog } from '../outcome-log.js';
import { controls } from './controls.js';
import { copyButton } from './copy-button.js';
import { attributesOf, writeMarkup } from './markup.js';
import { mountPreview } from './preview.js';

export const id = 'playground';
export const title = 'Playground';
export const summary = `Change a setting and the popup follows, as far as there is room. The markup needs only
  <code>awaitable-popup.min.js</code>.`;

/** Builds the playground in `parent`, which must be in the document. Resolves once its popup can be shown. */
export async function mount(parent) {
  const { form, readSettings } = controls();
  const { view, log } = outcomeLog();
  const code = element('div', { className: 'code' });
  const playground = parent.appendChild(element('div', { className: 'example playground' }, form, code, view));

  function list(markup) {
    const copy = copyButton(() => code.querySelector('code'));
    code.replaceChildren(listing('HTML', markup, title, copy));
  }

  const initial = attributesOf(readSettings());
  const markup = writeMarkup(initial);
  list(markup);
  const previewMounted = mountPreview(playground, markup, initial, log);
  form.addEventListener('input', async ({ target }) => {
    const attributes = attributesOf(readSettings());
    list(writeMarkup(attributes));
    const show = await previewMounted;
    show(attributes, target);
  });
  await previewMounted;
}
