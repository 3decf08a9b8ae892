// The form loads into a Turbo Frame in the popup. Turbo Streams change the list and add the flash message.
import { html } from '../html.js';

const frame = (content) => html`<turbo-frame id="editor-frame">${content}</turbo-frame>`;

const update = (target, content) =>
  html`<turbo-stream action="update" target="${target}"><template>${content}</template></turbo-stream>`;

export const turbo = {
  path: '/turbo',
  label: 'Turbo',
  summary: 'Turbo Frames and Streams change parts of the page.',
  // Turbo needs the nonce for the styles of its progress bar.
  head: (nonce) => html`
    <meta name="csp-nonce" content="${nonce}" />
    <script src="/lib/turbo.js" defer></script>
    <script src="/confirms.js" defer></script>
  `,
  wantsFragment: ({ headers }) => 'turbo-frame' in headers || Boolean(headers.accept?.includes('turbo-stream')),

  editButton: (url, button) =>
    html`<form action="${url}" data-turbo-frame="editor-frame">
      ${button(html`data-popup-show="editor" data-popup-clear="editor-frame"`)}
    </form>`,
  deleteAttributes: (url, question) => html`data-turbo-confirm="${question}"`,
  formAttributes: () => undefined,
  editor: (form) =>
    html`<app-popup id="editor" size="440 auto" light-dismiss="escape" ${form && html`open`}
      >${frame(form)}</app-popup
    >`,

  formReply: frame,
  changeType: 'text/vnd.turbo-stream.html',
  // Streams act in order. The popup goes last, so that focus returns to the new row and not the old one.
  changeReply: ({ list, flash, dismiss }) =>
    html`${update('projects', list)} ${update('flash', flash)} ${dismiss && update('editor-frame', dismiss)}`,
};
