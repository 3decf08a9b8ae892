// htmx loads the form into the popup. A reply changes the list and adds the flash message with out-of-band swaps.
import { html } from '../html.js';

const config = {
  // The content security policy allows neither of these.
  allowEval: false,
  includeIndicatorStyles: false,
  // By default htmx drops a reply with the status 422, which here is the form with its errors.
  responseHandling: [
    { code: '2..|422', swap: true },
    { code: '...', swap: false, error: true },
  ],
};

export const htmx = {
  path: '/htmx',
  label: 'htmx',
  summary: 'htmx swaps parts of the page.',
  head: () => html`
    <meta name="htmx-config" content="${JSON.stringify(config)}" />
    <script src="/lib/htmx.js" defer></script>
    <script src="/confirms.js" defer></script>
  `,
  wantsFragment: ({ headers }) => 'hx-request' in headers,

  linkAttributes: html`hx-boost="true"`,
  editButton: (url, button) =>
    button(html`data-popup-show="editor" data-popup-clear hx-get="${url}" hx-target="#editor"`),
  deleteAttributes: (url, question) => html`hx-post="${url}" hx-swap="none" hx-confirm="${question}"`,
  formAttributes: (url) => html`hx-post="${url}" hx-target="#editor"`,
  editor: (form) =>
    html`<app-popup id="editor" size="440 auto" light-dismiss="escape" ${form && html`open`}>${form}</app-popup>`,

  formReply: (form) => form,
  changeType: 'text/html',
  changeReply: ({ list, flash, dismiss }) => html`
    ${dismiss}
    <div hx-swap-oob="innerHTML:#projects">${list}</div>
    <div hx-swap-oob="innerHTML:#flash">${flash}</div>
  `,
};
