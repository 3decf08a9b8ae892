import { html, nothing, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { compose } from './features/compose.js';
import { chooseFolder } from './features/drawer.js';
import { showMenu } from './features/menu.js';
import { read } from './features/sheet.js';
import { checkMail } from './features/task.js';
import { deleteMail } from './features/undo.js';
import { setAway } from './features/wizard.js';
import { icons } from './icons.js';
import { mailbox } from './mailbox.js';

// A control's `data-feature` names the code that it runs, for the tour beside the app.

const firstLine = (text) => text.split('\n')[0];

const row = (mail) => html`
  <li class="mail ${mail.isUnread ? 'unread' : ''}" .mail=${mail}>
    <button class="open" data-feature="sheet" @click=${() => read(mail)}>
      <span class="from">
        ${mail.from}
        ${mail.isStarred ? html`<span class="star" role="img" aria-label="Starred">${icons.star}</span>` : nothing}
      </span>
      <span class="time">${mail.time}</span>
      <span class="subject"><span>${mail.subject}</span> · ${firstLine(mail.text)}</span>
    </button>
    <button class="tool" data-feature="undo" aria-label="Delete: ${mail.subject}" @click=${() => deleteMail(mail)}>
      ${icons.delete}
    </button>
    <button
      class="tool"
      data-feature="menu"
      aria-label="More: ${mail.subject}"
      aria-haspopup="menu"
      @click=${() => showMenu(mail, { placement: 'bottom-end' })}
    >
      ${icons.more}
    </button>
  </li>
`;

const awayBanner = () => html`
  <p class="banner">
    <span>You are away until ${mailbox.awayUntil}.</span>
    <button class="tool" @click=${() => mailbox.set({ awayUntil: '' })}>Turn off</button>
  </p>
`;

function app({ folder, filter, awayUntil, visible }) {
  const isFiltered = Object.values(filter).some(Boolean);
  return html`
    <div class="bar">
      <button class="tool" data-feature="drawer" aria-label="Folders" @click=${chooseFolder}>${icons.folders}</button>
      <h3 tabindex="-1">${folder}</h3>
      <button class="primary" data-feature="compose" @click=${compose}>Compose</button>
    </div>
    <div class="tools">
      <button class="tool" data-feature="task" @click=${checkMail}>${icons.check} Sync</button>
      <button class="tool ${isFiltered ? 'on' : ''}" data-feature="filter" data-popup-show="filters">
        ${icons.filter} Filter
      </button>
      <button class="tool" data-feature="notes" data-popup-show="notes">${icons.notes} Notes</button>
      <button class="tool" data-feature="wizard" @click=${setAway}>${icons.away} Away</button>
    </div>
    ${awayUntil ? awayBanner() : nothing}
    <ul id="mails" aria-label="Mails">
      ${repeat(visible, (mail) => mail, row)}
    </ul>
    ${visible.length ? nothing : html`<p class="empty">${isFiltered ? 'Nothing matches the filter.' : 'Nothing here.'}</p>`}
  `;
}

/** Draws the app in `parent`, and again at each change. */
export function mountView(parent) {
  function draw() {
    const hadFocus = parent.contains(document.activeElement);
    render(app(mailbox), parent);
    // The control that had focus has gone with its row.
    if (hadFocus && !parent.contains(document.activeElement)) parent.querySelector('h3').focus({ preventScroll: true });
  }
  mailbox.addEventListener('change', draw);
  draw();
}
