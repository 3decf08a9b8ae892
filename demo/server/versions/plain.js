// Every action loads a whole page. The form comes in an `<app-popup open>`, and the flash message follows a redirect.
import { html } from '../html.js';

export const plain = {
  path: '/plain',
  label: 'Plain HTML',
  summary: 'Every action loads a whole page.',
  head: () => undefined,
  wantsFragment: () => false,

  editButton: (url, button) => html`<form action="${url}">${button()}</form>`,
  deleteAttributes: (url, question) => html`data-popup-confirm="${question}"`,
  formAttributes: () => undefined,
  editor: (form) =>
    form && html`<app-popup id="editor" size="440 auto" light-dismiss="escape" open>${form}</app-popup>`,
};
