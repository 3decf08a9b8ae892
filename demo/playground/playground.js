import { element } from '../element.js';
import { listing } from '../listing.js';
import { outcomeLog } from '../outcome-log.js';
import { controls } from './controls.js';
import { copyButton } from './copy-button.js';
import { attributesOf, writeMarkup } from './markup.js';
import { moreControls } from './more-controls.js';
import { mountPreview } from './preview.js';

export const id = 'playground';
export const title = 'Playground';
export const summary = `Every attribute of <code>&lt;app-popup&gt;</code> but <code>menu</code> is here, and the popup follows as you change them. The markup needs only
  <code>awaitable-popup.min.js</code>.`;

/** Builds the playground in `parent`, which must be in the document. Resolves once its popup can be shown. */
export async function mount(parent) {
  const { form, readSettings, disableIgnored } = controls();
  const more = moreControls();
  const { view, log } = outcomeLog();
  const code = element('div', { className: 'code' });
  const playground = parent.appendChild(
    element('div', { className: 'example playground' }, form, more.form, code, view),
  );

  function list(markup) {
    const copy = copyButton(() => code.querySelector('code'));
    code.replaceChildren(listing('HTML', markup, title, copy));
  }

  function readAttributes() {
    const settings = readSettings();
    const others = more.readAttributes(settings);
    disableIgnored(others);
    return attributesOf(settings, others);
  }

  list(writeMarkup(readAttributes()));
  const previewMounted = mountPreview(playground, readAttributes(), log);
  playground.addEventListener('input', async ({ target }) => {
    const attributes = readAttributes();
    list(writeMarkup(attributes));
    const preview = await previewMounted;
    // Some of the other attributes are read only as a popup opens.
    if (target.form === more.form) preview.replace(attributes);
    preview.show(attributes, target);
  });
  await previewMounted;
}
