import { html, nothing, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { compose } from './features/compose.js';
import { chooseFolder } from './features/drawer.js';
import { showMenu } from './features/menu.js';
import { findMail } from './features/search.js';
import { read } from './features/sheet.js';
import { checkMail } from './features/task.js';
import { deleteMail } from './features/undo.js';
import { setAway } from './features/wizard.js';
import { keepFocus } from './focus.js';
import { icons } from './icons.js';
import { mailbox, subjectOf } from './mailbox.js';

// A control's `data-feature` names the code that it runs, for the tour beside the app.

const previewOf = ({ text }) => text.trim() && ` · ${text.trim().split('\n')[0]}`;

const row = (mail) => html`
  <li class="mail ${mail.isUnread ? 'unread' : ''}" .mail=${mail}>
    <button class="open" data-feature=${mail.isDraft ? 'compose' : 'sheet'} @click=${() => read(mail)}>
      <span class="from">
        ${mail.from}
        ${mail.isStarred ? html`<span class="star" role="img" aria-label="Starred">${icons.star}</span>` : nothing}
        ${mail.photo ? html`<span class="has-photo" role="img" aria-label="Has a photo">${icons.photo}</span>` : nothing}
      </span>
      <span class="time">${mail.time}</span>
      <span class="subject"><span>${subjectOf(mail)}</span>${previewOf(mail)}</span>
    </button>
    <button class="tool" data-feature="undo" aria-label="Delete: ${subjectOf(mail)}" @click=${() => deleteMail(mail)}>
      ${icons.delete}
    </button>
    <button
      class="tool"
      data-feature="menu"
      aria-label="More: ${subjectOf(mail)}"
      aria-haspopup="menu"
      @click=${() => showMenu(mail, { placement: 'bottom-end' })}
    >
      ${icons.more}
    </button>
  </li>
`;

const awayBanner = ({ day, reply }) => html`
  <p class="banner">
    <span>You are away until ${day.trim()}. ${reply.trim() && `Your reply: “${reply.trim()}”`}</span>
    <button class="tool" data-feature="wizard" @click=${() => mailbox.set({ away: null })}>Turn off</button>
  </p>
`;

const filterBanner = ({ visible, inFolder }) => html`
  <p class="banner">
    <span>Showing ${visible.length} of ${inFolder.length}</span>
    <button class="tool" data-feature="filter" type="reset" form="filter">Clear filter</button>
  </p>
`;

function app({ folder, isFiltered, isCompact, away, visible }) {
  return html`
    <div class="bar">
      <button class="tool" data-feature="drawer" aria-label="Folders" @click=${chooseFolder}>${icons.folders}</button>
      <h3 tabindex="-1">${folder}</h3>
      <button class="tool" data-feature="search" aria-label="Find a mail" @click=${findMail}>${icons.search}</button>
      <button class="tool" data-feature="options" aria-label="List options">${icons.options}</button>
      <button class="primary" data-feature="compose" @click=${() => compose()}>Compose</button>
    </div>
    <div class="tools">
      <button class="tool" data-feature="task" @click=${checkMail}>${icons.check} Sync</button>
      <button class="tool ${isFiltered ? 'on' : ''}" data-feature="filter" data-popup-show="filters">
        ${icons.filter} Filter
      </button>
      <button class="tool" data-feature="notes" data-popup-show="notes">${icons.notes} Notes</button>
      <button class="tool" data-feature="wizard" @click=${setAway}>${icons.away} Away</button>
      <button class="tool" data-feature="help" data-popup-show="help" aria-haspopup="menu">${icons.help} Help</button>
    </div>
    ${away ? awayBanner(away) : nothing} ${isFiltered ? filterBanner(mailbox) : nothing}
    <ul id="mails" class=${isCompact ? 'compact' : nothing} aria-label="Mails">
      ${repeat(visible, (mail) => mail, row)}
    </ul>
    ${visible.length ? nothing : html`<p class="empty">${isFiltered ? 'Nothing matches the filter.' : 'Nothing here.'}</p>`}
  `;
}

/**
 * When a row goes, the next one takes its place under the pointer and gets focus. The second click of a double-click,
 * or an Enter key that is still held, must not act on that row too.
 */
function ignoreRepeats(parent) {
  function ignore(event) {
    event.preventDefault();
    event.stopPropagation();
  }
  parent.addEventListener('click', (event) => event.detail > 1 && ignore(event), { capture: true });
  parent.addEventListener('keydown', (event) => event.repeat && event.key === 'Enter' && ignore(event));
}

/** Draws the app in `parent`, and again at each change. */
export function mountView(parent) {
  const draw = () => keepFocus(parent, () => render(app(mailbox), parent));
  mailbox.addEventListener('change', draw);
  ignoreRepeats(parent);
  draw();
}
